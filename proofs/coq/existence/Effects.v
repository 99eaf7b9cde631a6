(** * Sums of effects, divisibility and Rao's bound

    As in Lemma4.v, the effect of a set S of factors at two runs is the product over S of s - 1 where they agree, and
    of -1 where they differ. The sum of the effects of j factors is a coefficient of a product of linear polynomials. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrZ zify.
From OaProofs Require Import Strength.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

(** ** Polynomials, as lists of their first coefficients *)

(** The product of p and 1 + c z. *)
Definition times (c : Z) (p : seq Z) : seq Z := pairmap (fun below a => a + c * below)%R 0%R p.

(** The product of all the 1 + c z, up to degree m. *)
Definition product (m : nat) (cs : seq Z) : seq Z := foldr times (1%R :: nseq m 0%R) cs.

Definition total (p : seq Z) : Z := foldr +%R 0%R p.

Lemma totalE (T : Type) (f : T -> Z) l : total (map f l) = (\sum_(x <- l) f x)%R.
Proof. by rewrite /total foldrE big_map. Qed.

Lemma size_times p cs : size (foldr times p cs) = size p.
Proof. by elim: cs => //= c cs; rewrite size_pairmap. Qed.

Lemma timesE c p j : j < size p -> ((times c p)`_j = p`_j + c * (0 :: p)`_j)%R.
Proof. by move=> small; rewrite (nth_pairmap 0%R). Qed.

Lemma timesC a b p : times a (times b p) = times b (times a p).
Proof.
apply: (@eq_from_nth _ 0%R) => [|j]; rewrite !size_pairmap // => small.
rewrite !timesE ?size_pairmap //; case: j small => [|j /ltnW small] /=; first by lia.
by rewrite (timesE a small) (timesE b small); move: (_`_j)%R (_`_j.+1)%R ((0 :: p)`_j)%R; lia.
Qed.

(** The subsets of a list. No checker computes them. *)
Fixpoint subsets (F : seq nat) : seq (seq nat) :=
  if F is i :: others then subsets others ++ map (cons i) (subsets others) else [:: [::]].

Lemma subsets_subseq F S : S \in subsets F -> subseq S F.
Proof.
elim: F S => [|i F IH] S; first by rewrite inE.
by rewrite mem_cat => /orP[/IH/subseq_trans-> //|/mapP[T /IH + ->]]; [apply: subseq_cons | rewrite /= eqxx].
Qed.

Lemma subsets_uniq F : uniq F -> uniq (subsets F).
Proof.
elim: F => //= i F IH /andP[iF /IH uF]; have cons_inj : injective (cons i) by move=> ? ? [].
rewrite cat_uniq (map_inj_uniq cons_inj) uF andbT /=.
by apply/hasPn => _ /mapP[S _ ->]; apply: contra iF => /subsets_subseq/mem_subseq->; rewrite ?mem_head.
Qed.

Lemma productE m c F j : j <= m ->
  ((product m (map c F))`_j = \sum_(S <- subsets F | size S == j) \prod_(i <- S) c i)%R.
Proof.
elim: F j => [|i F IH] j jm.
  by rewrite big_cons !big_nil; case: j {jm} => //= j; rewrite nth_nseq if_same.
rewrite /= timesE ?size_times /= ?size_nseq // big_cat big_map IH //; congr (_ + _)%R.
case: j jm => [|j] jm /=; first by rewrite big_pred0_eq mulr0.
by rewrite (IH j (ltnW jm)) mulr_sumr; apply: eq_bigr => S _; rewrite big_cons.
Qed.

(** ** Effects *)

Definition contrast (s a b : nat) : Z := if a == b then (Z.of_nat s - 1)%R else (-1)%R.

Definition effect (s : nat -> nat) (A : nat -> nat -> nat) (S : seq nat) (u v : nat) : Z :=
  (\prod_(i <- S) contrast (s i) (A u i) (A v i))%R.

Lemma contrast_mean s b : b < s -> (\sum_(l <- iota 0 s) contrast s l b = 0)%R.
Proof.
move=> small; transitivity (\sum_(l <- iota 0 s) ((l == b)%:R * Z.of_nat s - 1))%R.
  by apply: eq_bigr => l _; rewrite /contrast; case: eqP; lia.
by rewrite sumrB -mulr_suml sum_indicator // sum_const size_iota; lia.
Qed.

Lemma contrast_square s a b : a < s -> b < s ->
  (\sum_(l <- iota 0 s) contrast s l a * contrast s l b = s%:R * contrast s a b)%R.
Proof.
move=> sa sb; transitivity (\sum_(l <- iota 0 s) ((l == a)%:R * (s%:R * contrast s a b) - contrast s l b))%R.
  by apply: eq_bigr => l _; rewrite {1}/contrast; case: eqP => [->|_]; lia.
by rewrite sumrB -mulr_suml sum_indicator // contrast_mean // mul1r subr0.
Qed.

(** ** Rao's bound *)

Definition rao_bound (levels : seq nat) (t : nat) : Z := total (product t./2 [seq Z.of_nat s - 1 | s <- levels]%R).

Section Rao.
Variables (levels : seq nat) (t : nat) (runs : seq nat) (A : nat -> nat -> nat).
Hypothesis strong : is_array levels t runs A.
Local Notation factors := (iota 0 (size levels)).
Local Notation s := (nth 0 levels).
Local Notation effect := (effect s A).

Lemma effects_orthogonal S T v : subseq S factors -> subseq T factors -> size S + size T <= t ->
  (\sum_(u <- runs) effect S u v * effect T u v = if T == S then (size runs)%:R * effect S v v else 0)%R.
Proof.
move=> SF TF sized; pose U := [seq i <- factors | (i \in S) || (i \in T)].
have [uU UF] : uniq U /\ all (gtn (size levels)) U.
  by rewrite filter_uniq ?iota_uniq //; split=> //; apply/allP => i; rewrite mem_filter mem_iota => /andP[].
have Ut : size U <= t.
  by apply: leq_trans sized; rewrite -size_cat uniq_leq_size // => i; rewrite mem_filter mem_cat => /andP[].
have within R : subseq R factors -> {subset R <= [predU S & T]} -> R = [seq i <- U | i \in R].
  move=> /(subseq_uniqP (iota_uniq _ _)) RF sub; rewrite [LHS]RF -filter_predI; apply: eq_filter => i /=.
  by apply/esym/andb_idr/sub.
have [SU TU] : S = [seq i <- U | i \in S] /\ T = [seq i <- U | i \in T].
  by split; apply: within => // i; rewrite inE /= => ->; rewrite ?orbT.
pose part (R : seq nat) i l := if i \in R then contrast (s i) l (A v i) else 1%R.
have partE R u : R = [seq i <- U | i \in R] -> effect R u v = (\prod_(i <- U) part R i (A u i))%R.
  by move=> {1}->; rewrite /effect big_filter big_mkcond.
under eq_bigr do rewrite (partE S _ SU) (partE T _ TU) -big_split /=.
have small i : i \in U -> A v i < s i by move/(allP UF)/strong.1.
have [TS|/eqP TS] := eqVneq T S.
  apply: (mulfI (cells_neq0 strong UF)); rewrite (strong.2 U (fun i l => part S i l * part T i l)%R) // mulrCA.
  rewrite (partE S _ SU) natr_prod -big_split; congr (_ * _)%R; apply: eq_big_seq => i iU.
  by move: (iU); rewrite /part mem_filter TS orbb => /andP[-> _]; rewrite contrast_square ?small.
have /allPn[i iU differ] : ~~ all (fun i => (i \in T) == (i \in S)) U.
  by apply/allP => same; apply: TS; rewrite SU TU; apply: eq_in_filter => i /same/eqP.
apply: (@contrast_sum _ _ _ _ _ strong U (fun i l => part S i l * part T i l)%R i uU UF Ut iU).
rewrite -[RHS](contrast_mean (small i iU)); apply: eq_bigr => l _.
by move: differ; rewrite /part; case: (i \in S) (i \in T) => [] [] //; rewrite ?mulr1 ?mul1r.
Qed.

(** Let P(u, v) be the sum of the effects of at most t/2 factors, and R = P(v, v) the bound. The sum over u of
    P(u, v)^2 is N R, and one of its terms is R^2. *)
Theorem rao : 0 < size runs -> (rao_bound levels t <= (size runs)%:R)%R.
Proof.
rewrite -has_predT => /hasP[v inside _]; pose low := [seq S <- subsets factors | size S <= t./2].
pose P u := (\sum_(S <- low) effect S u v)%R.
have -> : rao_bound levels t = P v.
  rewrite /rao_bound -[X in map _ X](mkseq_nth 0) -map_comp -[product _ _](mkseq_nth 0%R) totalE size_times.
  rewrite [size (_ :: _)]/= size_nseq.
  under eq_big_seq => j do [rewrite mem_iota add0n ltnS => /andP[_ /productE->]; rewrite big_mkcond].
  rewrite exchange_big /P big_filter [RHS]big_mkcond; apply: eq_bigr => S _; rewrite -big_mkcond big_const_seq.
  rewrite (eq_count (fun j => eq_sym _ j)) count_uniq_mem ?iota_uniq // mem_iota add0n ltnS leq0n andTb.
  by case: leqP => //= _; rewrite addr0; apply: eq_bigr => i _; rewrite /contrast eqxx.
have lowP S : S \in low -> subseq S factors /\ size S <= t./2 by rewrite mem_filter => /andP[? /subsets_subseq].
have squares : (\sum_(u <- runs) P u * P u = (size runs)%:R * P v)%R.
  under eq_bigr do rewrite big_distrlr.
  rewrite exchange_big mulr_sumr; apply: eq_big_seq => S inS; rewrite exchange_big /=.
  have [SF St] := lowP S inS; have uniq_low : uniq low by rewrite filter_uniq ?subsets_uniq ?iota_uniq.
  transitivity (\sum_(T <- low) if T == S then (size runs)%:R * effect S v v else 0)%R.
    by apply: eq_big_seq => T /lowP[TF Tt]; apply: effects_orthogonal => //; lia.
  by rewrite -big_mkcond -big_filter filter_pred1_uniq ?big_seq1.
have : (0 <= \sum_(u <- rem v runs) P u * P u)%R by apply: sumr_ge0 => u _; nia.
by move: squares; rewrite (big_rem v inside) /=; nia.
Qed.

End Rao.

(** ** Divisibility *)

(** The least common multiple of the products of at most t level counts. Item j of the list is that for j + 1. *)
Definition divisors_by_strength (levels : seq nat) (t : nat) : seq Z :=
  foldr (fun s => pairmap (fun below d => Z.lcm d (Z.of_nat s * below)) 1%R) (nseq t 1%R) levels.

Definition divisor (levels : seq nat) (t : nat) : Z := ((1 :: divisors_by_strength levels t)`_t)%R.

Theorem divisibility levels t runs A : is_array levels t runs A -> Z.divide (divisor levels t) (Z.of_nat (size runs)).
Proof.
suff divides s S (F : pred nat) j : j <= t -> uniq S -> all F S -> has_strength s F j runs A ->
    Z.divide ((1 :: divisors_by_strength (map s S) t)`_j)%R (Z.of_nat (size runs)).
  move/(divides _ (iota 0 (size levels)) _ _ (leqnn t) (iota_uniq _ _)); rewrite -/(mkseq _ _) mkseq_nth; apply.
  by apply/allP => i; rewrite mem_iota.
elim: S F j runs => [|i S IH] F [|j] runs jt; try by move=> *; apply: Z.divide_1_l.
  by move=> *; rewrite /= nth_nseq jt; apply: Z.divide_1_l.
have sized l : size (divisors_by_strength l t) = t by elim: l => [|? ? /=]; rewrite ?size_pairmap ?size_nseq.
move=> /andP[iS uS] /andP[Fi SF] strong; rewrite /= (nth_pairmap 1%R) ?sized //; apply: Z.lcm_least.
  by rewrite (set_nth_default 0%R) ?sized //; apply: (IH F j.+1).
have [-> rest] := fix_level strong Fi (levels_gt0 strong Fi).
rewrite Nat2Z.inj_mul (set_nth_default 0%R) /= ?sized ?(ltnW jt) 1?ltnW //;
  apply/Z.mul_divide_mono_l/(IH _ _ _ (ltnW jt) uS _ rest).
exact: all_others.
Qed.

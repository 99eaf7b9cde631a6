(** * From the LP to arrays, and back

    A whole-number point of the LP is an array in the sense of Strength.v. And a list of runs whose margins have been
    counted is such a point, which is how an array is shown to exist. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum rat ssrZ zify.
From OaProofs Require Import Statement StatementExistence Strength.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.

Section Points.
Variable levels : seq nat.
Hypothesis positive : all (leq 1) levels.
Local Notation k := (size levels).
Local Notation s := (nth 0 levels).
Local Notation point := (mixed_run (level_count levels)).
Implicit Types (x : point) (S : seq nat) (a : nat -> nat).

Let s_gt0 i : i < k -> 0 < s i := all_nthP 0 positive i.

(** Runs of the LP as functions of a number, and back. *)
Definition level_at x (i : nat) : nat := if insub i is Some j then x j : nat else 0.
Definition point_of a : point := [ffun i : 'I_k => insubd (Ordinal (s_gt0 (ltn_ord i))) (a i)].

Lemma level_atE x (i : 'I_k) : level_at x i = x i.
Proof. by rewrite /level_at valK. Qed.

Definition agrees S a x := all (fun i => level_at x i == a i) S.

(** The LP's equation for a margin, with the factors as a list. *)
Lemma margin_of_list (f : point -> nat) t N S a : mixed_feasible N%:R t (fun x => (f x)%:R)%R ->
  uniq S -> size S = t -> (forall i, i \in S -> i < k /\ a i < s i) ->
  \prod_(i <- S) s i * (\sum_(x | agrees S a x) f x) = N.
Proof.
move=> [_ margins] uS St fits; pose T := [set i : 'I_k | val i \in S].
have listed : perm_eq (map val (enum T)) S.
  rewrite uniq_perm ?(map_inj_uniq val_inj) ?enum_uniq // => i.
  apply/mapP/idP => [[j + ->]|iS]; first by rewrite mem_enum inE.
  by exists (Ordinal (fits i iS).1); rewrite // mem_enum inE.
have /(margins T (point_of a)) : #|T| = t by rewrite -St -(perm_size listed) size_map cardE.
have cells : 0 < \prod_(i in T) level_count levels i by rewrite prodn_gt0 // => i; apply: s_gt0.
rewrite /mixed_margin -natr_sum => /(canLR (divfK _))-/(_ _)/eqP; rewrite pnatr_eq0 -lt0n -natrM eqr_nat.
move=> /(_ cells)/eqP<-; rewrite mulnC -(perm_big _ listed) big_map big_enum; congr (_ * _); apply: eq_bigl => x.
have same (i : 'I_k) : i \in T -> (x i == point_of a i) = (level_at x i == a i).
  by rewrite inE level_atE ffunE -val_eqE val_insubd => /fits[_ ->].
rewrite /agrees -(perm_all _ listed) all_map.
apply/allP/forall_inP => agree i; last by rewrite mem_enum /= => iT; rewrite -same ?agree.
by move=> iT; rewrite same //; apply: agree; rewrite mem_enum.
Qed.

(** The factors in S get weights one at a time, while those in C are held at the levels a. *)
Lemma weighted_margin (f : point -> nat) t N (g : nat -> nat -> Z) S C a :
  mixed_feasible N%:R t (fun x => (f x)%:R)%R ->
  uniq (S ++ C) -> size (S ++ C) = t -> all (gtn k) (S ++ C) -> {in C, forall i, a i < s i} ->
  ((\prod_(i <- S ++ C) s i)%:R * (\sum_(x | agrees C a x) (f x)%:R * \prod_(i <- S) g i (level_at x i))
   = N%:R * \prod_(i <- S) \sum_(l <- iota 0 (s i)) g i l)%R.
Proof.
move=> feasible; elim: S C a => [|i S IH] C a uSC sized small fits.
  under [X in (_ * X = _)%R]eq_bigr do rewrite big_nil mulr1.
  rewrite big_nil mulr1 -natr_sum -natrM (margin_of_list feasible) // => i iC.
  by split; [apply: (allP small) | apply: fits].
have moved : perm_eq ((i :: S) ++ C) (S ++ i :: C) by rewrite -(cat1s i C) perm_sym perm_catCA.
have /norP[_ iC] : ~~ ((i \in S) || (i \in C)) by rewrite -mem_cat; case/andP: uSC.
have below x : level_at x i < s i by case/andP: small => ik _; rewrite (level_atE x (Ordinal ik)).
rewrite (perm_uniq moved) (perm_size moved) (perm_all _ moved) (perm_big _ moved) in uSC sized small *.
rewrite big_cons mulrCA mulr_suml /=; pose a' l j := if j == i then l else a j.
transitivity (\sum_(l <- iota 0 (s i)) g i l * ((\prod_(j <- S ++ i :: C) s j)%:R *
    \sum_(x | agrees (i :: C) (a' l) x) (f x)%:R * \prod_(j <- S) g j (level_at x j)))%R; last first.
  apply: eq_big_seq => l; rewrite mem_iota => /andP[_ ls]; rewrite IH // => j; rewrite inE /a'.
  by case: eqP => [->|_ /fits].
under [RHS]eq_bigr do rewrite mulrCA mulr_sumr [X in (_ * X)%R]big_mkcond.
rewrite -mulr_sumr exchange_big /=; congr (_ * _)%R; rewrite big_mkcond; apply: eq_bigr => x _.
have listed : level_at x i \in iota 0 (s i) by rewrite mem_iota below.
rewrite (bigD1_seq _ listed (iota_uniq _ _)) /=; set others := (X in (_ + X)%R).
have -> : others = 0%R by apply: big1 => l; rewrite /a' eqxx eq_sym => /negPf->.
rewrite {others}addr0 {1}/a' !eqxx big_cons mulrCA; congr (if _ then _ else _); apply: eq_in_all => j jC.
by rewrite /a' ifN //; apply: contraNneq iC => <-.
Qed.

Theorem array_of_point t N :
  t <= k -> array_exists levels t N -> exists runs A, size runs = N /\ is_array levels t runs A.
Proof.
move=> tk [f feasible]; pose runs := flatten [seq nseq (f x) (index x (enum point)) | x <- enum point].
pose A u := level_at (nth (point_of id) (enum point) u).
have sums (h : (nat -> nat) -> Z) : (\sum_(u <- runs) h (A u) = \sum_x (f x)%:R * h (level_at x))%R.
  rewrite big_flatten big_map big_enum; apply: eq_bigr => x _.
  by rewrite big_nseq iter_addr_0 mulr_natl /A nth_index ?mem_enum.
have means S (g : nat -> nat -> Z) : uniq S -> all (gtn k) S -> size S <= t ->
    ((\prod_(i <- S) s i)%:R * (\sum_(u <- runs) \prod_(i <- S) g i (A u i))
     = N%:R * \prod_(i <- S) \sum_(l <- iota 0 (s i)) g i l)%R.
  move=> uS Sk /subnKC; move: (t - _) => n; elim: n S g uS Sk => [|n IH] S g uS Sk St.
    rewrite (sums (fun r => \prod_(i <- S) g i (r i))%R) -[S in (\prod_(i <- S) s i)]cats0.
    by apply: (@weighted_margin f t N g S [::] id); rewrite ?cats0 // -St addn0.
  (* With fewer than t factors, take another and give its levels the weight 1. *)
  have /allPn[i + iS] : ~~ all (mem S) (iota 0 k).
    by apply/negP => /allP/(uniq_leq_size (iota_uniq 0 k));
      rewrite size_iota leqNgt (leq_trans _ tk) // -St addnS ltnS leq_addr.
  rewrite mem_iota /= => ik; have other j : j \in S -> (j == i) = false by apply: contraTF => /eqP->.
  have := IH (i :: S) (fun j l => if j == i then 1%R else g j l); rewrite /= iS ik addSnnS => /(_ uS Sk St).
  rewrite !big_cons eqxx sum_const size_iota mulr1 natrM -mulrA (mulrCA N%:R%R) => /mulfI.
  rewrite pnatr_eq0 -lt0n => /(_ (s_gt0 ik)) E; apply: etrans (etrans _ E) _; congr (_ * _)%R.
    by apply: eq_bigr => u _; rewrite big_cons eqxx mul1r; apply: eq_big_seq => j /other->.
  by apply: eq_big_seq => j /other->.
have sized : size runs = N.
  by have := means [::] (fun _ _ => 0%R) isT isT isT; rewrite sum_no_factor !big_nil; lia.
exists runs, A; split=> //; split=> [u i ik|]; last by rewrite sized.
by rewrite /A (level_atE _ (Ordinal ik)).
Qed.

End Points.

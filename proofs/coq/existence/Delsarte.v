(** * Farkas multipliers for Delsarte's LP

    Group the factors by level count, ascending. A multiplier y has a degree for each group, and K is the sum of the
    effects that take so many factors from each. The sum of K over all pairs of runs is N^2 at degree 0, is 0 at degrees
    that sum to 1 ... t, and is not negative beyond. If f, the sum of all y K, is nowhere negative, then its sum over
    all pairs is at least N f(0), from the pairs of a run with itself. No array has an N for which these conflict. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrZ zify.
From OaProofs Require Import Strength Signs Effects.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

(** ** The check *)

Definition groups (levels : seq nat) : seq nat := sort leq (undup levels).

(** The Krawtchouk values of degree 0 to m, for two runs that differ in d of k factors with s levels. *)
Definition krawtchouk (m s k d : nat) : seq Z := product m (nseq (k - d) (Z.of_nat s - 1)%R ++ nseq d (-1)%R).

(** Those lists, one for each group, at every vector of distances. *)
Definition distances (m : nat) (levels groups : seq nat) : seq (seq (seq Z)) :=
  let values s := let k := count_mem s levels in mkseq (krawtchouk m s k) k.+1 in
  foldr (fun s => allpairs cons (values s)) [:: [::]] groups.

Fixpoint K (values : seq (seq Z)) (degrees : seq nat) : Z :=
  if (values, degrees) is (p :: values, j :: degrees) then (p`_j * K values degrees)%R else 1%R.

(** The sum of (-1)^i C(j, i) for i <= t, which is C(j - 1, t) but for its sign. It is worked out up to degree m. *)
Definition alternating (m j t : nat) : Z := ((foldr times (nseq m.+1 1) (nseq j (-1)))`_t)%R.

(** If N / 2^t and C(j - 1, t) are odd, each J-characteristic of j two-level factors is an odd multiple of 2^t. *)
Definition is_odd_row (groups : seq nat) (t : nat) (N : Z) (degrees : seq nat) : bool :=
  [&& all (pred1 2) (mask (map (leq 1) degrees) groups), Z.odd (alternating t (sumn degrees) t)
    & Z.modulo N (2%:R ^+ t.+1)%R == (2%:R ^+ t)%R].

(** The least that the sum of K over all pairs can be, in units of K(0). Up to t it is also the greatest. *)
Definition least (groups : seq nat) (t : nat) (N : Z) (degrees : seq nat) : Z :=
  if sumn degrees == 0 then (N * N)%R
  else if sumn degrees <= t then 0%R
  else if is_odd_row groups t N degrees then (2%:R ^+ t * 2%:R ^+ t)%R else 0%R.

Definition delsarte_rules_out (levels : seq nat) (t : nat) (Ns : seq Z) (multipliers : seq (seq nat * Z)) : bool :=
  let groups := groups levels in
  let m := foldr maxn 0 (flatten (unzip1 multipliers)) in
  let f values := total [seq y.2 * K values y.1 | y <- multipliers]%R in
  let at_0 := [seq krawtchouk m s (count_mem s levels) 0 | s <- groups] in
  let greatest N := total [seq y.2 * (K at_0 y.1 * least groups t N y.1) | y <- multipliers]%R in
  [&& all (fun y => all2 (fun j s => j <= count_mem s levels) y.1 groups) multipliers,
      all (fun y => (sumn y.1 <= t) || (y.2 <= 0)%R) multipliers,
      all (fun values => 0 <= f values)%R (distances m levels groups)
    & all (fun N => greatest N < N * f at_0)%R Ns].

(** ** The sum of one effect over all pairs of runs *)

Lemma J_congruence s (F : pred nat) m t runs A S : has_strength s F t runs A -> t <= m ->
  uniq S -> all F S -> all (fun i => s i == 2) S ->
  exists q, (J runs A S = (size runs)%:R * alternating m (size S) t + 2%:R ^+ t.+1 * q)%R.
Proof.
elim: S F t runs => [|i S IH] F t runs strong tm.
  by exists 0%R; rewrite /J sum_no_factor /alternating [foldr _ _ _]/(foldr _ _ [::]) nth_nseq ltnS tm; lia.
move=> /andP[iS uS] /andP[Fi SF] /andP[/eqP two twos]; have [q whole] := IH _ _ _ strong tm uS SF twos.
have -> : (J runs A (i :: S) = J runs A S - 2%:R * J [seq u <- runs | A u i == 1%N] A S)%R.
  rewrite /J big_filter mulr_sumr [X in (_ - X)%R]big_mkcond -sumrB; apply: eq_bigr => u _.
  by have := strong.1 u i Fi; rewrite two big_cons; case: (A u i) => [|[|]] //= _; lia.
have -> : (alternating m (size (i :: S)) t
           = alternating m (size S) t - if t is t'.+1 then alternating m (size S) t' else 0)%R.
  by rewrite [LHS]timesE ?size_times ?size_nseq // mulN1r; case: (t).
rewrite whole; case: t tm strong {whole} => [|t] tm strong.
  by exists (q - J [seq u <- runs | A u i == 1%N] A S)%R; rewrite expr1; lia.
have [|-> rest] := @fix_level _ _ _ _ _ _ 1 strong Fi; first by rewrite two.
have [q' ->] := IH _ _ _ rest (ltnW tm) uS (all_others iS SF) twos.
by exists (q - q')%R; rewrite two (exprS _ t.+1); move: (_ ^+ _)%R => power; lia.
Qed.

Section Delsarte.
Variables (levels : seq nat) (t : nat) (runs : seq nat) (A : nat -> nat -> nat).
Hypothesis strong : is_array levels t runs A.
Local Notation k := (size levels).
Local Notation s := (nth 0 levels).
Local Notation N := (Z.of_nat (size runs)).
Local Notation effect := (effect s A).

Definition pairs (h : nat -> nat -> Z) : Z := (\sum_(v <- runs) \sum_(u <- runs) h u v)%R.

Lemma pairs_sum (T : Type) (l : seq T) h :
  (pairs (fun u v => \sum_(x <- l) h x u v) = \sum_(x <- l) pairs (h x))%R.
Proof. by rewrite /pairs; under eq_bigr do rewrite exchange_big; apply: exchange_big. Qed.

Lemma eq_pairs h h' : h =2 h' -> pairs h = pairs h'.
Proof. by move=> same; apply: eq_bigr => v _; apply: eq_bigr. Qed.

Lemma pairs_scale c h : (pairs (fun u v => c * h u v) = c * pairs h)%R.
Proof. by rewrite mulr_sumr; apply: eq_bigr => v _; rewrite mulr_sumr. Qed.

Lemma pairs_square (w : nat -> Z) : (pairs (fun u v => w u * w v) = (\sum_(u <- runs) w u) ^+ 2)%R.
Proof. by rewrite expr2 big_distrlr; apply: exchange_big. Qed.

(** It is a sum of squares. *)
Lemma pairs_ge0 S : all (gtn k) S -> (0 <= pairs (effect S))%R.
Proof.
move=> Sk; suff /(_ (fun=> 1%R)) : forall w, (0 <= pairs (fun u v => w u * w v * effect S u v))%R
  by rewrite pairs_scale !mul1r.
elim: S Sk => [_ w|i S IH /andP[ik /IH {}IH] w].
  by rewrite (@eq_pairs _ (fun u v => w u * w v)%R) ?pairs_square ?sqr_ge0 // => u v; rewrite /effect big_nil mulr1.
have positive : (0 < (s i)%:R :> Z)%R by rewrite ltr0n (levels_gt0 strong).
pose w' l u := (w u * contrast (s i) l (A u i))%R; rewrite -(pmulr_rge0 _ positive) -pairs_scale.
rewrite (@eq_pairs _ (fun u v => \sum_(l <- iota 0 (s i)) w' l u * w' l v * effect S u v)%R) ?pairs_sum ?sumr_ge0 //
  => u v.
rewrite -mulr_suml; under eq_bigr do rewrite mulrACA.
by rewrite -mulr_sumr contrast_square ?strong.1 // /effect big_cons; lia.
Qed.

Lemma pairs_zero S : uniq S -> all (gtn k) S -> 0 < size S <= t -> pairs (effect S) = 0%R.
Proof.
case: S => // i S uS Sk /andP[_ St]; apply: big1 => v _.
apply: (contrast_sum strong (g := fun i l => contrast (s i) l (A v i)) uS Sk St (mem_head _ _)).
by apply/contrast_mean/strong.1; case/andP: Sk.
Qed.

Lemma pairs_odd S : uniq S -> all (gtn k) S -> all (fun i => s i == 2) S -> Z.odd (alternating t (size S) t) ->
  Z.modulo N (2%:R ^+ t.+1)%R = (2%:R ^+ t)%R -> (effect S 0 0 * (2%:R ^+ t * 2%:R ^+ t) <= pairs (effect S))%R.
Proof.
move=> uS Sk twos /Z.odd_spec[a odd_row] index.
have signs u v : effect S u v = ((\prod_(i <- S) sign (A u i)) * \prod_(i <- S) sign (A v i))%R.
  rewrite -big_split; apply: eq_big_seq => i iS; have := strong.1 u i (allP Sk i iS);
    have := strong.1 v i (allP Sk i iS).
  by rewrite (eqP (allP twos i iS)); case: (A u i) (A v i) => [|[|?]] [|[|?]].
have -> : effect S 0 0 = 1%R by apply: big1_seq => i /andP[_ /(allP twos)/eqP->]; rewrite /contrast eqxx.
rewrite (eq_pairs signs) pairs_square -/(J runs A S) mul1r; have [q ->] := J_congruence strong (leqnn t) uS Sk twos.
have -> : (size runs)%:R%R = N by lia.
have := Z_div_mod_eq_full N (2%:R ^+ t.+1)%R; move: (Z.div _ _) => n; rewrite index => ->.
rewrite odd_row (exprS _ t); move: (_ ^+ t)%R => power.
set root := (X in (X ^+ 2)%R); clear.
have [b ->] : exists b, (root = power * (2%:R * b + 1))%R by exists (2%:R * n * a + n + a + q)%R; rewrite /root; lia.
have : (1 <= (2%:R * b + 1) ^+ 2 :> Z)%R by clear; nia.
by rewrite exprMn; move: (_ ^+ 2)%R => square; clear; nia.
Qed.

(** ** The sums K *)

Definition group (c : nat) : seq nat := [seq i <- iota 0 k | s i == c].

Definition values_at m (groups : seq nat) (u v : nat) : seq (seq Z) :=
  [seq product m [seq contrast (s i) (A u i) (A v i) | i <- group c] | c <- groups].

Lemma group_values m c u v (d := count (fun i => A u i != A v i) (group c)) : d <= count_mem c levels /\
  product m [seq contrast (s i) (A u i) (A v i) | i <- group c] = krawtchouk m c (count_mem c levels) d.
Proof.
have -> : count_mem c levels = size (group c) by rewrite size_filter -{1}(mkseq_nth 0 levels) count_map.
split; first exact: count_size.
have : all (fun i => s i == c) (group c) := filter_all _ _.
rewrite {}/d; elim: (group c) => //= i F IH /andP[/eqP-> /IH->]; rewrite /krawtchouk /contrast; case: eqP => _ /=.
  by rewrite add0n subSn ?count_size.
by rewrite add1n subSS; elim: (_ - _) => //= n <-; apply: timesC.
Qed.

Lemma values_listed m groups u v : values_at m groups u v \in distances m levels groups.
Proof.
elim: groups => [|c groups IH]; first exact: mem_head.
by apply: allpairs_f IH; have [small ->] := group_values m c u v; rewrite map_f // mem_iota.
Qed.

Lemma values_at_0 m groups u : values_at m groups u u = [seq krawtchouk m c (count_mem c levels) 0 | c <- groups].
Proof.
apply: eq_map => c; rewrite (group_values m c u u).2 (@eq_count _ (fun i => _ != _) pred0) ?count_pred0 // => i.
by rewrite eqxx.
Qed.

Lemma K_effects m groups degrees : uniq groups -> size degrees = size groups -> all (geq m) degrees ->
  exists2 sets, forall u v, K (values_at m groups u v) degrees = (\sum_(S <- sets) effect S u v)%R &
    forall S, S \in sets -> [/\ uniq S, size S = sumn degrees, all (gtn k) S
                             & all (fun i => s i \in mask (map (leq 1) degrees) groups) S].
Proof.
elim: groups degrees => [|c groups IH] [|j degrees] //.
  by exists [:: [::]] => [u v|S]; rewrite ?big_seq1 /effect ?big_nil ?inE // => /eqP->.
move=> /andP[new uG] [sized] /andP[jm /(IH _ uG sized)[sets sums fit]].
exists [seq S ++ T | S <- [seq S <- subsets (group c) | size S == j], T <- sets]
  => [u v|_ /allpairsP[[S T] /= [+ + ->]]].
  rewrite /= productE // sums big_allpairs_dep big_filter big_distrlr.
  by apply: eq_bigr => S _; apply: eq_bigr => T _; rewrite /effect big_cat.
rewrite mem_filter => /andP[/eqP Sj /subsets_subseq Sc] /fit[uT Tsize Tk /allP used].
have inS i : i \in S -> s i = c /\ i < k by move/(mem_subseq Sc); rewrite mem_filter mem_iota => /andP[/eqP].
rewrite cat_uniq size_cat !all_cat uT Tk Sj Tsize (subseq_uniq Sc) ?filter_uniq ?iota_uniq ?andbT //; split=> //.
- by apply/hasPn => i /used/mem_mask; apply: contraL => /inS[->].
- by apply/allP => i /inS[].
apply/andP; split; apply/allP => i; last by case: ifP; rewrite ?inE => _ /used->; rewrite ?orbT.
by move=> iS; rewrite (inS i iS).1 -Sj ifT ?mem_head //; case: (S) iS.
Qed.

Lemma pairs_K m groups degrees (y : Z) : uniq groups -> size degrees = size groups -> all (geq m) degrees ->
  (sumn degrees <= t) || (y <= 0)%R ->
  (y * pairs (fun u v => K (values_at m groups u v) degrees)
   <= y * (K (values_at m groups 0 0) degrees * least groups t N degrees))%R.
Proof.
move=> uG sized small allowed; have [sets sums fit] := K_effects uG sized small.
rewrite (eq_pairs sums) pairs_sum sums mulr_suml !mulr_sumr !big_seq; apply: ler_sum => S /fit[uS Ssize Sk used].
rewrite /least /is_odd_row -Ssize in allowed *; have [/size0nil->|some] := posnP (size S).
  have one u v : effect [::] u v = 1%R by apply: big_nil.
  by rewrite one (eq_pairs one) /pairs !sum_const; lia.
case: leqP allowed => [St _|_ /= negative]; first by rewrite pairs_zero ?some ?mulr0.
case: and3P => [[/allP twos odd_row /eqP index]|_]; last by have := pairs_ge0 Sk; nia.
by have := pairs_odd uS Sk (sub_all (fun i => twos (s i)) used) odd_row index; move: (_ * _ ^+ _)%R => bound; nia.
Qed.

Theorem delsarte Ns multipliers : delsarte_rules_out levels t Ns multipliers -> N \notin Ns.
Proof.
rewrite /delsarte_rules_out; set m := foldr _ _ _; rewrite -(values_at_0 m _ 0).
case/and4P=> /allP sized /allP allowed /allP positive /allP conflict; apply/negP => /conflict; apply/negP.
pose f u v := (\sum_(y <- multipliers) y.2 * K (values_at m (groups levels) u v) y.1)%R.
rewrite -leNgt !totalE -/(f 0 0); apply: (@le_trans _ _ (pairs f)).
  have -> : N = (size runs)%:R%R by lia.
  rewrite -sum_const /pairs !big_seq; apply: ler_sum => v inside; rewrite (big_rem v inside) /=.
  have -> : f v v = f 0 0 by rewrite /f !values_at_0.
  by rewrite -subr_ge0 addrC addKr; apply: sumr_ge0 => u _; rewrite /f -totalE; apply/positive/values_listed.
rewrite pairs_sum !big_seq; apply: ler_sum => y listed; rewrite pairs_scale.
apply: pairs_K; rewrite ?sort_uniq ?undup_uniq ?allowed //; first by move/sized: listed; rewrite all2E => /andP[/eqP].
apply/allP => j jy; rewrite /m foldrE /= (big_rem j) ?leq_maxl //.
by apply/flatten_mapP; exists y.
Qed.

End Delsarte.

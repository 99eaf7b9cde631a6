(** * Strength, and the changes to an array that keep it

    Here an array is a list of run numbers and a function: A u i is the level of factor i in run u. It has strength t if
    any t factors are independent and uniform, so that the mean of a product of functions of them is the product of the
    means. Points.v derives this from the LP. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrZ zify.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.

(** Factor i has s i levels, and F says which factors there are. *)
Definition has_strength (s : nat -> nat) (F : pred nat) (t : nat) (runs : seq nat) (A : nat -> nat -> nat) : Prop :=
  (forall u i, F i -> A u i < s i) /\
  forall S (g : nat -> nat -> Z), uniq S -> all F S -> size S <= t ->
    ((\prod_(i <- S) s i)%:R * (\sum_(u <- runs) \prod_(i <- S) g i (A u i))
     = (size runs)%:R * \prod_(i <- S) \sum_(l <- iota 0 (s i)) g i l)%R.

Definition is_array (levels : seq nat) := has_strength (nth 0 levels) (gtn (size levels)).

Lemma sum_count (T : Type) (p : pred T) l : (\sum_(x <- l) (p x)%:R = (count p l)%:R :> Z)%R.
Proof. by rewrite -natr_sum -sumn_count sumnE big_map. Qed.

Lemma sum_const (T : Type) (l : seq T) (c : Z) : (\sum_(x <- l) c = (size l)%:R * c)%R.
Proof. by rewrite -count_predT -sum_count mulr_suml; apply: eq_bigr => x _; rewrite mul1r. Qed.

Lemma sum_no_factor (runs : seq nat) (g : nat -> nat -> Z) :
  (\sum_(u <- runs) \prod_(i <- [::]) g u i = (size runs)%:R)%R.
Proof. by under eq_bigr do rewrite big_nil; rewrite sum_const mulr1. Qed.

Lemma sum_indicator n a : a < n -> (\sum_(l <- iota 0 n) (l == a)%:R = 1 :> Z)%R.
Proof. by move=> an; rewrite (sum_count (pred1 a)) count_uniq_mem ?iota_uniq // mem_iota an. Qed.

Section Changes.
Variables (s : nat -> nat) (F : pred nat) (t : nat) (runs : seq nat) (A : nat -> nat -> nat).
Hypothesis strong : has_strength s F t runs A.

Lemma levels_gt0 i : F i -> 0 < s i.
Proof. by move/(strong.1 0); apply: leq_trans. Qed.

Lemma cells_neq0 S : all F S -> ((\prod_(i <- S) s i)%:R != 0 :> Z)%R.
Proof. by move/allP=> SF; rewrite pnatr_eq0 -lt0n big_seq prodn_cond_gt0 // => i /SF/levels_gt0. Qed.

Lemma fewer_factors F' : subpred F' F -> has_strength s F' t runs A.
Proof. by move=> sub; split=> [u i /sub/strong.1 //|S g uS /(sub_all sub)]; apply: strong.2. Qed.

Lemma contrast_sum S (g : nat -> nat -> Z) i : uniq S -> all F S -> size S <= t ->
  i \in S -> (\sum_(l <- iota 0 (s i)) g i l = 0)%R -> (\sum_(u <- runs) \prod_(i <- S) g i (A u i) = 0)%R.
Proof.
move=> uS SF St iS zero; apply: (mulfI (cells_neq0 SF)).
by rewrite strong.2 // (bigD1_seq i) //= zero mul0r !mulr0.
Qed.

(** The new factor j is the old factor [source j], with its levels renamed. *)
Lemma relabel s' (F' : pred nat) (source : nat -> nat) (name : nat -> nat -> nat) :
  {in F' &, injective source} ->
  (forall j, F' j -> [/\ F (source j), s (source j) = s' j & perm_eq (map (name j) (iota 0 (s' j))) (iota 0 (s' j))]) ->
  has_strength s' F' t runs (fun u j => name j (A u (source j))).
Proof.
move=> inj fits; split=> [u j /fits[/(strong.1 u) small same /perm_mem names]|S g uS /allP SF St].
  by rewrite -[_ < _](mem_iota 0) -names map_f // mem_iota -same.
have {}inj : {in S &, injective source} by move=> i j /SF ? /SF; apply: inj.
pose g' i l := let j := nth 0 S (index i (map source S)) in g j (name j l).
have g'E j l : j \in S -> g' (source j) l = g j (name j l) by move=> jS; rewrite /g' nth_index_map.
have := strong.2 (map source S) g'; rewrite map_inj_in_uniq // size_map all_map !big_map => /(_ uS _ St) means.
apply: etrans (etrans _ (means _)) _.
- congr (_%:R * _)%R; first by apply: eq_big_seq => j /SF/fits[].
  by apply: eq_bigr => u _; rewrite big_map; apply: eq_big_seq => j /g'E.
- by apply/allP => j /SF/fits[].
congr (_ * _)%R; apply: eq_big_seq => j jS; have [_ -> names] := fits j (SF j jS).
by rewrite -[RHS](perm_big _ names) big_map; apply: eq_bigr => l _; apply: g'E.
Qed.

(** Levels may be merged in equal groups. *)
Lemma merge_levels d : (forall i, F i -> d i %| s i) -> has_strength d F t runs (fun u i => A u i %% d i).
Proof.
move=> divides; split=> [u i Fi|S g uS SF St].
  by rewrite ltn_mod (dvdn_gt0 (levels_gt0 Fi)) ?divides.
have periodic (h : nat -> Z) m n : (\sum_(l <- iota 0 (m * n)) h (l %% n)%N = m%:R * \sum_(l <- iota 0 n) h l)%R.
  elim: m => [|m IH]; first by rewrite big_nil mul0r.
  rewrite mulSnr iotaD big_cat /= IH mulrSr mulrDl mul1r addnC iotaDl big_map; congr (_ + _)%R.
  by apply: eq_big_seq => l; rewrite mem_iota modnMDl => /andP[_ /modn_small->].
have split_s : \prod_(i <- S) s i = \prod_(i <- S) (s i %/ d i) * \prod_(i <- S) d i.
  by rewrite -big_split; apply: eq_big_seq => i /(allP SF)/divides/divnK.
have := cells_neq0 SF; rewrite split_s natrM mulf_eq0 => /norP[/mulfI cancel _]; apply: cancel.
rewrite mulrA -natrM -split_s (strong.2 S (fun i l => g i (l %% d i))) // mulrCA natr_prod -big_split /=.
by congr (_ * _)%R; apply: eq_big_seq => i /(allP SF)/divides/divnK {1}<-; apply: periodic.
Qed.

End Changes.

Lemma all_others (F : pred nat) i S : i \notin S -> all F S -> all (predD1 F i) S.
Proof. by move=> iS SF; rewrite all_predI SF all_predC has_pred1 iS. Qed.

(** The runs with one level of one factor have strength t - 1 on the others. *)
Lemma fix_level s (F : pred nat) t runs A i a : has_strength s F t.+1 runs A -> F i -> a < s i ->
  let some := [seq u <- runs | A u i == a] in
  size runs = s i * size some /\ has_strength s (predD1 F i) t some A.
Proof.
move=> strong Fi small some.
have means S (g : nat -> nat -> Z) : uniq S -> all (predD1 F i) S -> size S <= t ->
    ((s i)%:R * ((\prod_(j <- S) s j)%:R * \sum_(u <- some) \prod_(j <- S) g j (A u j))
     = (size runs)%:R * \prod_(j <- S) \sum_(l <- iota 0 (s j)) g j l)%R.
  rewrite all_predI => uS /andP[/allP other SF] St; have iS : i \notin S by apply/negP => /other/eqP.
  have := strong.2 (i :: S) (fun j l => if j == i then (l == a)%:R%R else g j l).
  rewrite /= iS Fi !big_cons eqxx sum_indicator // mul1r natrM -mulrA => /(_ uS SF St) E.
  apply: etrans (etrans _ E) _; last by congr (_ * _)%R; apply: eq_big_seq => j /other/negPf->.
  congr (_ * (_ * _))%R; rewrite big_filter big_mkcond; apply: eq_bigr => u _; rewrite big_cons eqxx mulr_natl mulrb.
  by congr (if _ then _ else _); apply: eq_big_seq => j /other/negPf->.
have sizes : size runs = s i * size some.
  by have := means [::] (fun _ _ => 0%R) isT isT isT; rewrite sum_no_factor !big_nil; lia.
split=> //; split=> [u j /andP[_ /strong.1] //|S g uS SF St].
by apply: (@mulfI _ (s i)%:R%R); [lia | rewrite means // sizes natrM mulrA].
Qed.

(** A margin is the runs that have given levels at some factors. Another factor divides it equally. *)
Lemma equal_shares s (F : pred nat) t runs A j b (margin : seq (nat * nat)) :
  has_strength s F t runs A -> uniq (j :: unzip1 margin) -> all F (j :: unzip1 margin) -> size margin < t -> b < s j ->
  let inside u := all (fun il => A u il.1 == il.2) margin in
  count inside runs = s j * count inside [seq u <- runs | A u j == b].
Proof.
move=> + + + + small; elim: margin F t runs => [|[i a] margin IH] F [|t] runs strong //=.
  by move=> _ /andP[Fj _] _; rewrite !count_predT; case: (fix_level strong Fj small).
rewrite inE ltnS => /and3P[/norP[ji jM] iM uM] /and3P[Fj Fi MF] Mt.
have [ai|ia] := ltnP a (s i); last first.
  have none u : (A u i == a) && all (fun il => A u il.1 == il.2) margin = pred0 u.
    by rewrite ltn_eqF // (leq_trans (strong.1 u i Fi)).
  by rewrite !(eq_count none) !count_pred0 muln0.
have [_ /IH] := fix_level strong Fi ai; rewrite /= ji jM Fj all_others // => /(_ uM isT Mt).
rewrite !count_filter => E; apply: etrans (etrans _ E) _; first by apply: eq_count => u; apply: andbC.
by congr (_ * _); apply: eq_count => u /=; rewrite andbC andbA.
Qed.

(** Some of the factors, in any order. *)
Lemma select_factors s t runs A (F : pred nat) chosen :
  has_strength s F t runs A -> uniq chosen -> all F chosen ->
  is_array (map s chosen) t runs (fun u j => A u (nth 0 chosen j)).
Proof.
move=> strong /uniqP inj /all_nthP inF; rewrite /is_array size_map.
apply: (@relabel _ _ _ _ _ strong _ _ (nth 0 chosen) (fun=> id)) => [|j small]; first exact: inj.
by rewrite map_id (nth_map 0) // inF.
Qed.

(** * The folded cube: all factors have two levels, and t is even and at most k - 2

    The folded group keeps the projector and has 2^k (k+1)! elements. G^LP keeps the folded (k+1)-cube, and by rigidity
    that graph has no other automorphism. *)

From mathcomp Require Import all_ssreflect fingroup perm zify.
From OaProofs Require Import Statement Counting Hamming Lemma4 ProjectorEntries DistanceTies Rigidity.

Set Implicit Arguments.
Unset Strict Implicit.

Section FoldedCube.
Variables (k : nat) (s : 'I_k -> nat).
Hypothesis two : forall i, s i = 2.
Local Notation run := (mixed_run s).
Local Notation bit := (@mixed_bit k s).
Implicit Types (p : {perm option 'I_k}) (b : 'I_k -> bool) (x y : run) (g : {perm run}).

Let s_gt1 i : 1 < s i.
Proof. by rewrite two. Qed.

Local Notation level := (level s_gt1 _).
Local Notation origin := (origin s_gt1).

Let level_neq i (l m : 'I_(s i)) : (l != m) = odd l (+) odd m := level_neq l m (two i).

Lemma eq_bits x y : (forall i, odd (x i) = odd (y i)) -> x = y.
Proof. by move=> same; apply/ffunP => i; apply/eqP/negPn; rewrite level_neq same addbb. Qed.

Lemma opposite x y i : dist x y = k -> odd (x i) = ~~ odd (y i).
Proof. by move/eqP/distkP/(_ i); rewrite level_neq; do 2!case: odd. Qed.

(** With even strength, the distances d and k + 1 - d have the same entry. *)
Lemma projector_fold t x y (u v : run) :
  ~~ odd t -> 0 < dist x y -> dist u v + dist x y = k.+1 -> projector t u v = projector t x y.
Proof.
rewrite lt0n dist_eq0 => even_t /differ_somewhere[j differ] sum; pose z := move (complement y) j (y j).
have switched i : i != j -> (x i == z i) = (x i != y i).
  by move=> ij; apply: negb_inj; rewrite move_off // ffunE (introT eqP (two i)) !level_neq odd_rev // addbN.
have <- : projector t x z = projector t x y.
  by apply: (projector_reflect (j := j)); rewrite ?move_at // => i /switched.
apply: projector_by_distance => //; apply: (@addIn (dist x y)); rewrite sum !distE -big_split (bigD1 j) //=.
under eq_bigr => i /switched-> do rewrite addn_negb.
by rewrite move_at differ sum1_card cardC1 card_ord add2n prednK // (leq_ltn_trans _ (ltn_ord j)).
Qed.

(** ** The folded group *)

Definition fold p b x : run := [ffun i => level (bit x (p (Some i)) (+) bit x (p None) (+) b i)].

Lemma foldE p b x i : odd (fold p b x i) = bit x (p (Some i)) (+) bit x (p None) (+) b i.
Proof. by rewrite ffunE odd_level. Qed.

Lemma dist_bits x y : dist x y = \sum_m (bit x m (+) bit y m).
Proof.
have onto (m : option 'I_k) : m != None -> omap Some m = Some m by case: m.
rewrite distE [RHS](bigD1 None) //= (reindex_omap Some id onto).
by apply: eq_big => [i|i _]; rewrite ?eqxx ?level_neq.
Qed.

(** On k + 1 bits, a permutation keeps the distance d, and complementing one run turns it into k + 1 - d. *)
Lemma fold_dist p b x y :
  dist (fold p b x) (fold p b y) = dist x y \/ dist (fold p b x) (fold p b y) + dist x y = k.+1.
Proof.
pose D m := bit x (p m) (+) bit y (p m).
have -> : dist x y = \sum_m D m by rewrite dist_bits (reindex_inj (@perm_inj _ p)).
have -> : dist (fold p b x) (fold p b y) = \sum_m (D m (+) D None).
  rewrite dist_bits; apply: eq_bigr => -[i|] _; last by rewrite !addbb.
  by rewrite /= !foldE addbACA addbb addbF addbACA.
case: (D None); [right | left]; last by under eq_bigr do rewrite addbF.
rewrite -big_split /=; under eq_bigr do rewrite addbT addn_negb.
by rewrite sum1_card card_option card_ord.
Qed.

Lemma fold_cases p b x y (d := dist x y) (e := dist (fold p b x) (fold p b y)) :
  e = d \/ [/\ 0 < e, 0 < d & e + d = k.+1].
Proof.
have [|sum] := fold_dist p b x y; [by left | right; split=> //].
  by rewrite -(ltn_add2r d) sum ltnS dist_max.
by rewrite -(ltn_add2l e) sum addn0 ltnS dist_max.
Qed.

Lemma fold_inj p b : injective (fold p b).
Proof.
move=> x y /eqP; rewrite -dist_eq0 => /eqP same; apply/eqP; rewrite -dist_eq0.
by have [<-|[]] := fold_cases p b x y; rewrite same.
Qed.

Theorem folded_keeps_projector t g : ~~ odd t -> mixed_folded_group g -> keeps (projector t) g.
Proof.
move=> even_t [p [b gE]] x y; have {}gE z : g z = fold p b z by apply: eq_bits => i; rewrite foldE -gE.
rewrite !gE; have [|[_ d_gt0 sum]] := fold_cases p b x y; first exact: projector_by_distance.
exact: projector_fold.
Qed.

(** The k + 1 neighbours of x in the folded cube: switch one factor, or all of them. *)
Definition switch x (m : option 'I_k) : run := [ffun i => level (odd (x i) (+) ((Some i == m) (+) (None == m)))].

Lemma bit_origin m : bit origin m = false.
Proof. by case: m => //= i; rewrite ffunE. Qed.

Lemma bit_switch x m n : bit (switch x m) n = bit x n (+) ((n == m) (+) (None == m)).
Proof. by case: n => [i|] /=; rewrite ?addbb // ffunE odd_level. Qed.

Lemma fold_origin p b i : odd (fold p b origin i) = b i.
Proof. by rewrite foldE !bit_origin. Qed.

Lemma fold_switch p b x m : fold p b (switch x (p m)) = switch (fold p b x) m.
Proof.
apply: eq_bits => i; rewrite [in RHS]ffunE odd_level !foldE !bit_switch !(inj_eq perm_inj).
by case: (bit x _) (bit x _) (b i) (Some i == m) (None == m) (None == p m) => [] [] [] [] [] [].
Qed.

Hypothesis k_ge4 : 4 <= k.

(** Two different switches disagree at the places they name and at no third place, so they differ. *)
Lemma switch_inj x : injective (switch x).
Proof.
move=> m m' same; have /card_gt0P[n] : 0 < #|~: [set m; m']|.
  by rewrite cardsCs setCK cards2 card_option card_ord subn_gt0 ltnS (leq_ltn_trans (leq_b1 _)) // 2?ltnW.
rewrite !inE => /norP[/negPf nm /negPf nm']; apply/eqP.
have := congr1 (fun y => bit y n) same; rewrite !bit_switch nm nm' !addFb => /addbI none.
by have := congr1 (fun y => bit y m) same; rewrite !bit_switch none eqxx => /addbI/addIb<-.
Qed.

Theorem folded_order : exactly (2 ^ k * (k + 1)`!) (@mixed_folded_group k s).
Proof.
pose F (a : {ffun 'I_k -> bool} * {perm option 'I_k}) := perm (@fold_inj a.2 a.1).
have := @exactly_image _ _ F setT.
rewrite cardsT card_prod card_ffun card_perms card_option card_bool card_ord addn1; apply.
  move=> [b p] [b' p'] _ _ /permP same.
  have {}same x : fold p b x = fold p' b' x by have := same x; rewrite !permE.
  congr (_, _); first by apply/ffunP => i; rewrite -(fold_origin p b) same fold_origin.
  by apply/permP => m; apply/(@switch_inj origin)/(@fold_inj p b); rewrite fold_switch !same fold_switch.
move=> g; split=> [[p [b gE]]|[[b p] _ ->]]; last by exists p, b => x i; rewrite permE /= foldE.
exists (finfun b, p); rewrite ?inE //; apply/permP => x; rewrite permE.
by apply: eq_bits => i; rewrite foldE ffunE -gE.
Qed.

(** ** The folded cube has no other automorphism *)

(** Equal, or adjacent in the folded (k+1)-cube. *)
Definition near_folded x y := near x y || (dist x y == k).

Theorem keeps_folded_cube t g : ~~ odd t -> 0 < t -> t + 2 <= k -> keeps (projector t) g -> keeps near_folded g.
Proof.
move=> even_t t_gt0 tk kept; have strength : 0 < t < k by move: t_gt0 tk; clear; lia.
apply: keeps_rel => x y /orP[/(near_image s_gt1 strength kept)|/eqP far].
  by rewrite /near_folded /near; move: (dist _ _) tk; clear; lia.
have /differ_somewhere[j differ] : g x != g y by rewrite (inj_eq perm_inj) -dist_eq0 far -lt0n (leq_trans _ k_ge4).
have [|_ /(tie_cases s_gt1 strength)] := largest_entry s_gt1 strength (level_origin s_gt1 j) differ (leqnn _).
  rewrite kept; have step : dist (move origin j (level true)) origin = 1.
    apply/eqP; rewrite eqn_leq [_ <= 1]near_move lt0n dist_eq0.
    by apply: contraNneq (level_origin s_gt1 j) => <-; rewrite move_at.
  by apply: projector_fold; rewrite ?step ?far ?addn1.
by rewrite /near_folded /near; move: (dist _ _) tk; clear; lia.
Qed.

(** This is where k = 3 fails: there a run can be opposite to u and next to v. *)
Lemma folded_common_neighbour (u v z : run) :
  u != v -> dist u v <= 2 -> near_folded z u -> near_folded z v -> near z u.
Proof.
move=> uv close /orP[//|/eqP zu] /orP[zv|/eqP zv].
  by move: (dist_triangle z v u) zv close k_ge4; rewrite /near (distC v) zu; clear; lia.
by case/eqP: uv; apply: eq_bits => i; apply: negb_inj; rewrite -(opposite i zu) -(opposite i zv).
Qed.

Lemma fold_near_folded p b : keeps near_folded (fold p b).
Proof. by move=> x y; rewrite /near_folded /near; case: (fold_cases p b x y) => [-> //|[]]; lia. Qed.

Lemma switch_Some x i : switch x (Some i) = move x i (level (~~ odd (x i))).
Proof.
apply: eq_bits => j; rewrite ffunE (inj_eq Some_inj) odd_level.
by have [->|ji] := eqVneq j i; rewrite ?move_at ?move_off ?odd_level ?addbT ?addbF.
Qed.

Lemma move_switch x i l : move x i l = x \/ move x i l = switch x (Some i).
Proof.
have [->|other] := eqVneq l (x i); [left; exact: move_id | right].
by rewrite switch_Some; congr move; apply/eqP/negPn; move: other; rewrite !level_neq odd_level addbN => ->.
Qed.

Lemma switch_neighbour x m : (switch x m != x) && near_folded (switch x m) x.
Proof.
case: m => [i|].
  rewrite switch_Some /near_folded near_move andbT; apply/eqP => /ffunP/(_ i)/eqP.
  by apply/negP; rewrite move_at level_neq odd_level addNb addbb.
suff far : dist (switch x None) x = k by rewrite -dist_eq0 /near_folded far eqxx orbT -lt0n (leq_trans _ k_ge4).
rewrite distE -[RHS]card_ord -sum1_card; apply: eq_bigr => i _.
by rewrite level_neq ffunE odd_level; case: odd.
Qed.

Lemma neighbour_switch x y : (y != x) && near_folded y x -> {m | y = switch x m}.
Proof.
case/andP=> yx; rewrite /near_folded; case: (boolP (near y x)) => [close _|_ /eqP far]; last first.
  by exists None; apply: eq_bits => i; rewrite ffunE odd_level addbT (opposite i far).
have [i yi] := differ_somewhere yx; exists (Some i).
have yE : y = move x i (y i) by apply: moveP => j; apply: near_elsewhere.
by have [] := @move_switch x i (y i); rewrite -yE // => /eqP; rewrite (negPf yx).
Qed.

Theorem folded_automorphism (g : {perm run}) : keeps near_folded g -> mixed_folded_group g.
Proof.
move=> kept; pose o := origin.
have image m : {m' | g (switch o m) = switch (g o) m'}.
  by apply: neighbour_switch; rewrite (inj_eq perm_inj) kept switch_neighbour.
have image_inj : injective (fun m => sval (image m)).
  move=> m m' same; apply: (@switch_inj o); apply: (@perm_inj _ g).
  by rewrite (svalP (image m)) (svalP (image m')) same.
pose p := (perm image_inj)^-1%g; pose b i := odd (g o i).
suff gE : g =1 fold p b by exists p, b => x i; rewrite gE /= foldE.
have centre : g o = fold p b o by apply: eq_bits => i; rewrite fold_origin.
apply: (rigidity _ folded_common_neighbour kept (fold_near_folded p b) (@fold_inj p b) centre) => [x y|i l].
  by rewrite /near_folded => ->.
have [-> //|->] := @move_switch o i l.
by rewrite -[in RHS](permK (perm image_inj) (Some i)) fold_switch -centre [perm _ _]permE -(svalP (image _)).
Qed.

End FoldedCube.

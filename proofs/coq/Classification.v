(** * The classification: a proof of each statement in Statement.v

    Each row is proved once, for any level counts. Lists of level counts and equal levels are instances. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum rat zify.
From OaProofs Require Import Statement Counting Hamming Lemma4 JCharacteristics DistanceTies.
From OaProofs Require Import Wreath Rigidity FoldedCube TwistedCubes BoundaryRows.

Set Implicit Arguments.
Unset Strict Implicit.

Section Rows.
Variables (k : nat) (s : 'I_k -> nat) (t : nat).
Hypothesis s_gt1 : forall i, 1 < s i.

Definition row (group : {perm mixed_run s} -> Prop) order := forall N : rat, (0 < N)%R ->
  (forall g, mixed_GLP N t g <-> group g) /\ exactly order (@mixed_GLP k s N t).

Lemma row_intro group order : t <= k ->
  (forall g : {perm mixed_run s}, keeps (projector t) g <-> group g) -> exactly order group -> row group order.
Proof.
move=> tk members counted N N_gt0.
have GLP_group g := iff_trans (GLP_projector (fun i => ltnW (s_gt1 i)) tk N_gt0 g) (members g).
by split=> //; apply: exactly_iff counted.
Qed.

Lemma symmetric_row : t = 0 \/ t = k -> row (fun=> True) (\prod_i s i)`!.
Proof.
move=> ends; apply: row_intro (symmetric_order s) => [|g]; first by case: ends => ->.
by split=> // _; apply: all_keep_projector.
Qed.

(** The case t = k = 1 is here for the paper's Theorem 1. *)
Lemma product_row : 0 < t <= k -> (t = k -> k = 1) ->
  (t + 1 = k -> 2 < k -> two_level_count s <= 1) -> (~~ odd t -> t + 2 <= k -> two_level_count s + 2 <= k) ->
  row (@product_group k s) (product_order (codom s)).
Proof.
move=> /andP[t_gt0 tk] single top even; apply: row_intro (product_group_order s_gt1) => // g.
split=> [kept|]; [apply: (hamming_automorphism s_gt1) | exact: product_keeps_projector].
have [/single k1 x y|below] := eqVneq t k; first by rewrite /near !(leq_trans (dist_max _ _)) ?k1.
by apply: (keeps_hamming_graph s_gt1 _ kept top even); rewrite t_gt0 ltn_neqAle below.
Qed.

Lemma parity_row j : 0 < t -> t.+1 = k -> s j = 2 -> row (@mixed_parity_group k s) (mixed_parity_order (codom s)).
Proof.
move=> t_gt0 top two; apply: row_intro (parity_order s_gt1 t_gt0 top two) => [|g]; first by rewrite -top.
exact: parity_keeps_projector.
Qed.

Lemma twisted_row j : 2 < s j -> (forall i, i != j -> s i = 2) -> ~~ odd t -> 0 < t -> t + 2 <= k ->
  row (@twisted_group k s) (product_order (codom s) * 2 ^ (s j - 1)).
Proof.
move=> many two even_t t_gt0 low; apply: row_intro => [|g|]; first exact: leq_trans (leq_addr _ _) low.
  exact: (twisted_keeps_projector many two).
exact: (@twisted_group_order _ _ t).
Qed.

Lemma folded_row : (forall i, s i = 2) -> ~~ odd t -> 0 < t -> t + 2 <= k ->
  row (@mixed_folded_group k s) (2 ^ k * (k + 1)`!).
Proof.
move=> two even_t t_gt0 low; have k_ge4 : 4 <= k by move: even_t t_gt0 low; clear; lia.
apply: row_intro (folded_order two k_ge4) => [|g]; first exact: leq_trans (leq_addr _ _) low.
split=> [kept|]; last exact: folded_keeps_projector.
exact/(folded_automorphism two k_ge4)/(keeps_folded_cube two k_ge4 even_t).
Qed.

End Rows.

(** ** Any list of level counts *)

Lemma level_countsE levels : codom (level_count levels) = levels.
Proof. by rewrite codomE (map_comp (nth 0 levels) val) val_enum_ord; apply: mkseq_nth. Qed.

Lemma two_level_countE levels : two_level_count (level_count levels) = count_mem 2 levels.
Proof. by rewrite -[in RHS](level_countsE levels) count_levels. Qed.

Lemma mixed_row levels t group order :
  ((forall i, 1 < level_count levels i) -> row t group order) -> mixed_GLP_is levels t group order.
Proof. by move=> proved valid; apply: proved => i; apply/valid/mem_nth. Qed.

Theorem mixed_symmetric : Mixed_symmetric.
Proof. by move=> levels t ends; apply: mixed_row => s_gt1; rewrite (big_nth 0) big_mkord; apply: symmetric_row. Qed.

Theorem mixed_parity : Mixed_parity.
Proof.
move=> levels t t_gt0 /andP[/eqP top]; rewrite -two_level_countE => /ltnW/card_gt0P[j]; rewrite inE => /eqP two.
apply: mixed_row => s_gt1; rewrite -[in mixed_parity_order _](level_countsE levels).
by apply: parity_row two; rewrite // -addn1.
Qed.

Theorem mixed_twisted : Mixed_twisted.
Proof.
move=> levels t t_gt0 /andP[/andP[even_t low] /eqP one]; apply: mixed_row => s_gt1; pose s := level_count levels.
have /cards1P[j /setP others] : #|~: [set i | s i == 2]| == 1.
  by rewrite cardsCs setCK card_ord [#|_|]two_level_countE -one addKn.
have manyE i : (2 < s i) = (i == j) by have := others i; rewrite !inE above_twoE.
have single : above_two levels = [:: s j].
  rewrite /above_two -[in LHS](level_countsE levels) codomE filter_map (eq_filter manyE).
  by rewrite filter_pred1_uniq ?enum_uniq ?mem_enum.
rewrite /twisted_order single -[in product_order _](level_countsE levels); apply: twisted_row; rewrite ?manyE // => i.
by rewrite -manyE above_twoE // => /negPn/eqP.
Qed.

Theorem mixed_folded : Mixed_folded.
Proof.
move=> levels t t_gt0 /andP[/andP[even_t low]]; rewrite -all_count => /allP two.
by apply: mixed_row => s_gt1; apply: folded_row => // i; apply/eqP/two/mem_nth.
Qed.

Theorem mixed_product : Mixed_product.
Proof.
move=> levels t t_gt0 tk; rewrite /parity_case /twisted_case /folded_case -two_level_countE => *.
have bound : two_level_count (level_count levels) <= size levels by rewrite two_level_countE count_size.
apply: mixed_row => s_gt1; rewrite -[in product_order _](level_countsE levels).
by apply: (product_row s_gt1); clear s_gt1; lia.
Qed.

Theorem mixed_order : Mixed_order.
Proof.
move=> levels t N valid tk N_gt0.
have order group n : mixed_GLP_is levels t group n -> exactly n (@mixed_GLP _ (level_count levels) N t).
  by case/(_ valid N N_gt0).
rewrite /mixed_order_formula; case: ifP => [ends|inside]; first by apply/order/mixed_symmetric; lia.
have [t_gt0 below] : 0 < t /\ t + 1 <= size levels by lia.
case: ifPn => parity; first exact/order/mixed_parity.
case: ifPn => twisted; first exact/order/mixed_twisted.
by case: ifPn => folded; [apply/order/mixed_folded | apply/order/mixed_product].
Qed.

(** ** Equal levels *)

Theorem same_lp : Same_LP.
Proof. by move=> k t N f tk; apply: feasible_J. Qed.

Theorem lemma_4 : Lemma_4.
Proof.
move=> k s t N g /ltnW s_gt0 tk N_gt0; apply: iff_trans (GLP_equal N t g) _.
exact: (GLP_row_space (s := fun=> s)).
Qed.

Lemma equal_row k s t group group' order :
  (forall g, group' g <-> group g) -> @row k (fun=> s) t group' order -> GLP_is k s t group order.
Proof.
move=> same proved N /proved[members counted]; split=> [g|]; last exact: exactly_iff (GLP_equal N t) counted.
exact: iff_trans (GLP_equal N t g) (iff_trans (members g) (same g)).
Qed.

Lemma equal_levels k (s : nat) : codom (fun _ : 'I_k => s) = nseq k s.
Proof. by rewrite codomE -[in RHS](size_enum_ord k); elim: (enum _) => //= _ l ->. Qed.

Lemma wreath_row k s t : 1 < s -> 0 < t <= k -> 2 < s /\ t < k \/ odd t /\ t + 2 <= k \/ t = 1 ->
  GLP_is k s t (@wreath_group k s) (s`! ^ k * k`!).
Proof.
move=> s_gt1 range cases; apply: (@equal_row _ _ _ _ (@product_group k (fun=> s))) => [g|].
  by split=> [[p [q [_ gE]]]|[p [q gE]]]; exists p, q; [move=> x i; apply/val_inj/gE | split=> // x i; rewrite gE].
have -> : s`! ^ k * k`! = product_order (codom (fun _ : 'I_k => s)).
  rewrite /product_order big_image prod_nat_const card_ord equal_levels; congr (_ * _).
  have -> : undup (nseq k s) = [:: s].
    by case/andP: range => /leq_trans k_gt0 /k_gt0; elim: k {cases k_gt0} => // -[] // k; rewrite /= mem_head.
  by rewrite big_seq1 count_nseq /= eqxx mul1n.
have twos : two_level_count (fun _ : 'I_k => s) = (s == 2) * k.
  by rewrite /two_level_count -(count_levels _ (pred1 2)) equal_levels count_nseq.
by apply: product_row; rewrite // ?twos; clear twos; case: (s =P 2); lia.
Qed.

Theorem row_symmetric : Row_symmetric.
Proof.
move=> k s t s_gt1 ends; have := @symmetric_row k (fun=> s) t (fun=> s_gt1) ends.
by rewrite prod_nat_const card_ord; apply: equal_row.
Qed.

Theorem row_many_levels : Row_many_levels.
Proof. by move=> k s t *; apply: wreath_row; lia. Qed.

Theorem row_parity : Row_parity.
Proof.
move=> k t t_gt0 <-; rewrite addn1; have := @parity_row t.+1 (fun=> 2) t (fun=> isT) ord0 t_gt0 erefl erefl.
rewrite equal_levels /mixed_parity_order /above_two filter_nseq count_nseq /product_order !big_nil !mul1n.
apply: equal_row => g; split=> [[h [e [_ gE]]]|[e gE]]; first by exists e => x; case: (gE x).
exists 1%g, e; split=> [|x]; last by split=> //; apply: gE.
by exists 1%g, (fun=> 1%g); split=> // x i; rewrite !perm1.
Qed.

Theorem row_odd_strength : Row_odd_strength.
Proof. by move=> k t *; apply: (@wreath_row k 2); lia. Qed.

Theorem row_even_strength : Row_even_strength.
Proof. by move=> k t even_t /ltnW t_gt0 low; apply: equal_row (folded_row _ _ even_t t_gt0 low). Qed.

Theorem order_of_glp : Order_of_GLP.
Proof.
move=> k s t N s_gt1 tk N_gt0.
have order s' group n : GLP_is k s' t group n -> exactly n (@GLP k s' N t) by case/(_ N N_gt0).
rewrite /order_formula; case: ifP => [ends|inside]; first by apply/order/row_symmetric; lia.
case: ifP => [many|two]; first by apply/order/row_many_levels; lia.
have -> : s = 2 by lia.
case: ifP => [top|below]; first by apply/order/row_parity; lia.
by case: ifP => strength; [apply/order/row_odd_strength | apply/order/row_even_strength]; lia.
Qed.

Theorem theorem_1 : Theorem_1.
Proof. by move=> k k_gt0; apply: (@wreath_row k 2); lia. Qed.

Theorem theorem_2 : Theorem_2.
Proof. by move=> k; apply: (@row_even_strength k 2). Qed.

Theorem example_k3 : Example_k3.
Proof. exact: (@row_parity 3 2). Qed.

(** * Lemma 4 and the projector

    For any level counts, a permutation is in G^LP exactly when it keeps the null space of the margin equations, or
    their row space, or every entry of the orthogonal projector onto the row space. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum rat.
From OaProofs Require Import Statement Counting Hamming.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma prod_1D (R : comRingType) (I : finType) (a : I -> R) :
  \prod_i (1 + a i) = \sum_(S : {set I}) \prod_(i in S) a i.
Proof.
transitivity (\prod_i \sum_(b : bool) if b then a i else 1).
  by apply: eq_bigr => i _; rewrite big_bool addrC.
have indicator : bijective (fun S : {set I} => [ffun i => i \in S]).
  exists (fun f : {ffun I -> bool} => [set i | f i]) => [S|f]; first by apply/setP => i; rewrite inE ffunE.
  by apply/ffunP => i; rewrite ffunE inE.
rewrite bigA_distr_bigA (reindex _ (onW_bij _ indicator)) /=.
by apply: eq_bigr => S _; rewrite [RHS]big_mkcond; apply: eq_bigr => i _; rewrite ffunE.
Qed.

(** ** Complementary projectors on any finite set *)

Section Complementary.
Variables (T : finType) (n : rat) (A B : T -> T -> rat) (U : (T -> rat) -> Prop).

(** A and B are n times the orthogonal projectors onto the complement of U and onto U. *)
Hypothesis n_neq0 : n != 0.
Hypothesis A_sym : forall x y, A x y = A y x.
Hypothesis AB_identity : forall x y, A x y + B x y = if x == y then n else 0.
Hypothesis U_kernel : forall f, U f <-> forall y, \sum_x A x y * f x = 0.
Hypothesis U_columns : forall y, U (B^~ y).

Lemma complementary_split f y : \sum_x A x y * f x + \sum_x B x y * f x = n * f y.
Proof.
rewrite -big_split (bigD1 y) //= -mulrDl AB_identity eqxx big1 ?addr0 // => x /negPf xy.
by rewrite -mulrDl AB_identity xy mul0r.
Qed.

Let U_ext f f' : f =1 f' -> U f -> U f'.
Proof. by move=> E /U_kernel Uf; apply/U_kernel => y; rewrite -[RHS](Uf y); apply: eq_bigr => x _; rewrite E. Qed.

(** With A' the matrix A permuted by g, this says that A A' = n A. *)
Let absorb (g : {perm T}) : (forall f, U f -> U (f \o g)) ->
  forall x y, \sum_z A (g z) (g y) * A z x = n * A y x.
Proof.
move=> gU x y; have /U_kernel/(_ x) /= orthogonal := gU _ (U_columns (g y)).
have := complementary_split (fun z => A (g^-1 z)%g x) (g y); rewrite permK => <-.
rewrite -big_split [RHS](reindex_inj (@perm_inj _ g)) -[LHS]addr0 -[X in _ + X = _]orthogonal -big_split /=.
by apply: eq_bigr => z _; rewrite permK [B _ _ * _]mulrC.
Qed.

Lemma keeps_subspace (g : {perm T}) : (forall f, U f -> U (f \o g)) <-> keeps A g.
Proof.
split=> [gU x y|gA f /U_kernel Uf]; last first.
  apply/U_kernel => y; rewrite -[RHS](Uf (g y)) [RHS](reindex_inj (@perm_inj _ g)).
  by apply: eq_bigr => x _; rewrite gA.
have g'U f : U f -> U (f \o g^-1%g).
  have /cycleP[m ->] : (g^-1 \in <[g]>)%g by rewrite groupV cycle_id.
  move=> Uf; elim: m => [|m /gU]; first by apply: U_ext Uf => z /=; rewrite perm1.
  by apply: U_ext => z /=; rewrite expgS permM.
apply: (mulfI n_neq0); rewrite (A_sym x) -(absorb g'U) -(absorb gU) (reindex_inj (@perm_inj _ g)).
by apply: eq_bigr => z _; rewrite !permK mulrC.
Qed.

End Complementary.

(** ** The null space and the row space of the margin equations *)

Section Lemma4.
Variables (k : nat) (s : 'I_k -> nat) (t : nat).
Hypothesis s_gt0 : forall i, (0 < s i)%N.
Hypothesis t_le_k : (t <= k)%N.
Local Notation run := (mixed_run s).
Local Notation agree := (@mixed_agree k s).
Local Notation margin := (@mixed_margin k s).
Local Notation n := ((\prod_i s i)%:R : rat).
Local Notation cells S := ((\prod_(i in S) s i)%:R : rat).
Implicit Types (x y a : run) (S T : {set 'I_k}) (f v : run -> rat) (g : {perm run}).

(** This is [in_row_space] for any level counts. *)
Definition spanned v :=
  exists c, forall x, v x = \sum_(S : {set 'I_k} | #|S| == t) \sum_(a | agree S x a) c S a.

Definition in_null_space f := forall S a, #|S| = t -> margin f S a = 0.

Definition contrast x y i : rat := (if x i == y i then (s i)%:R else 0) - 1.
Definition effect S x y := \prod_(i in S) contrast x y i.

(** With n runs, these are n times the orthogonal projectors onto the row space and onto the null space. *)
Definition projector x y := \sum_(S : {set 'I_k} | (#|S| <= t)%N) effect S x y.
Definition coprojector x y := \sum_(S : {set 'I_k} | (t < #|S|)%N) effect S x y.

Let cells_neq0 (P : pred 'I_k) : (\prod_(i | P i) s i)%:R != 0 :> rat.
Proof. by rewrite pnatr_eq0 -lt0n prodn_gt0. Qed.

Lemma agreeC S x y : agree S x y = agree S y x.
Proof. by apply: eq_forallb => i; rewrite eq_sym. Qed.

Lemma effectC S x y : effect S x y = effect S y x.
Proof. by apply: eq_bigr => i _; rewrite /contrast eq_sym. Qed.

Lemma projectorC x y : projector x y = projector y x.
Proof. by apply: eq_bigr => S _; apply: effectC. Qed.

Lemma coprojectorC x y : coprojector x y = coprojector y x.
Proof. by apply: eq_bigr => S _; apply: effectC. Qed.

Lemma effects_sum x y : projector x y + coprojector x y = if x == y then n else 0.
Proof.
transitivity (\prod_i (1 + contrast x y i)).
  by rewrite prod_1D [RHS](bigID (fun S => #|S| <= t)%N); congr (_ + _); apply: eq_bigl => S; rewrite ltnNge.
under eq_bigr do rewrite addrC subrK.
have [->|xy] := eqVneq x y; first by under eq_bigr do rewrite eqxx; rewrite natr_prod.
apply: contraNeq xy => /prodf_neq0 nonzero; apply/eqP/ffunP => i.
by have := nonzero i isT; case: (x i =P y i).
Qed.

(** The runs that agree with a on T are a free choice of a level for each other factor. *)
Lemma margin_const c T a : margin (fun=> c) T a = c * cells (~: T).
Proof.
rewrite /mixed_margin sumr_const mulr_natr; congr (_ *+ _).
transitivity (\prod_i #|[pred l : 'I_(s i) | (i \in T) ==> (l == a i)]|)%N.
  by rewrite -card_choices; apply: eq_card => x; rewrite inE.
rewrite [RHS]big_mkcond; apply: eq_bigr => i _; rewrite inE.
by case: (i \in T); [apply: card1 | apply: card_ord].
Qed.

(** An effect of more than t factors has a factor i outside the margin. Its sum along each line in direction i is 0. *)
Lemma coprojector_null y : in_null_space (coprojector^~ y).
Proof.
move=> T a Tt; rewrite /mixed_margin exchange_big big1 //= => S; rewrite -Tt => TS.
have /subsetPn[i iS iT] : ~~ (S \subset T) by apply: contraTN TS => /subset_leq_card; rewrite leqNgt.
have agree_move x l : agree T (move x i l) a = agree T x a.
  by apply: eq_forallb_in => j jT; rewrite move_off //; apply: contraNneq iT => <-.
have move_move x l m : move (move x i l) i m = move x i m.
  by rewrite -[m in RHS](move_at (move x i l)); apply: moveP => j ji; rewrite !move_off.
have foot x : agree T x a -> agree T (move x i (a i)) a && (move x i (a i) i == a i).
  by rewrite agree_move move_at eqxx andbT.
rewrite (partition_big _ (fun z => agree T z a && (z i == a i)) foot); apply: big1 => z /andP[za /eqP zi].
have line x : agree T x a && (move x i (a i) == z) -> move z i (x i) = x.
  by case/andP=> _ /eqP<-; rewrite move_move move_id.
transitivity (\sum_(l < s i) ((if l == y i then (s i)%:R else 0) - 1) * effect (S :\ i) z y); last first.
  by rewrite -mulr_suml sumrB -big_mkcond big_pred1_eq sumr_const card_ord subrr mul0r.
rewrite (reindex_onto (move z i) (fun x => x i) line); apply: eq_big => [l|l _].
  by rewrite agree_move za move_move -zi move_id move_at !eqxx.
rewrite /effect (big_setD1 i) //= /contrast move_at; congr (_ * _).
by apply: eq_bigr => j /setD1P[/move_off->].
Qed.

Lemma row_space_comb (I : finType) (P : pred I) (w : I -> rat) (u : I -> run -> rat) v :
  (forall i, P i -> spanned (u i)) -> (forall x, v x = \sum_(i | P i) u i x * w i) -> spanned v.
Proof.
move=> rows; elim: (index_enum I) v => [|i r IH] v E.
  by exists (fun _ _ => 0) => x; rewrite E big_nil big1 // => S _; rewrite big1.
case Pi: (P i); last by apply: IH => x; rewrite E big_cons Pi.
have [[c cE] [d dE]] := (rows i Pi, IH _ (fun=> erefl)).
exists (fun S a => c S a * w i + d S a) => x; rewrite E big_cons Pi cE dE mulr_suml -big_split.
by apply: eq_bigr => S _; rewrite mulr_suml -big_split.
Qed.

(** An effect of at most t factors is constant on the cells of some t-factor margin. *)
Lemma effect_row S y : (#|S| <= t)%N -> spanned (effect S ^~ y).
Proof.
move=> St; have [|T [/subsetP ST _ Tt]] := @set_between _ S _ t (subsetT S); first by rewrite St cardsT card_ord.
exists (fun T' a => if T' == T then effect S a y / cells (~: T) else 0) => x.
rewrite (bigD1 T) ?Tt //= eqxx; under [X in _ + X]eq_bigr => T' /andP[_ /negPf->] do rewrite big1_eq.
rewrite big1_eq addr0 -[LHS](divfK (cells_neq0 (mem (~: T)))) -(margin_const _ T x).
apply: eq_big => [a|a /forall_inP ax]; first exact: agreeC.
by congr (_ / _); apply: eq_bigr => i /ST/ax/eqP; rewrite /contrast => ->.
Qed.

Lemma projector_row y : spanned (projector^~ y).
Proof.
apply: (@row_space_comb _ _ (fun=> 1) _ _ (fun S => @effect_row S y)) => x.
by under eq_bigr do rewrite mulr1.
Qed.

Lemma row_null_orthogonal v f : spanned v -> in_null_space f -> \sum_x v x * f x = 0.
Proof.
move=> [c cE] null; under eq_bigr do rewrite cE mulr_suml.
rewrite exchange_big big1 //= => S /eqP St; under eq_bigr do rewrite mulr_suml.
by rewrite (exchange_big_dep predT) // big1 //= => a _; rewrite -mulr_sumr [X in _ * X]null ?mulr0.
Qed.

Lemma null_space_kernel f : in_null_space f <-> forall y, \sum_x projector x y * f x = 0.
Proof.
split=> [null y|Pf S a St]; first exact: row_null_orthogonal (projector_row y) null.
apply: (mulfI (cells_neq0 predT)); rewrite mulr0 mulr_sumr.
under eq_bigr do rewrite -(complementary_split effects_sum) Pf add0r.
rewrite exchange_big big1 //= => x _; under eq_bigr do rewrite coprojectorC.
by rewrite -mulr_suml [X in X * _](coprojector_null x a St) mul0r.
Qed.

Lemma row_space_kernel v : spanned v <-> forall y, \sum_x coprojector x y * v x = 0.
Proof.
split=> [row y|Qv].
  by under eq_bigr do rewrite mulrC; apply: row_null_orthogonal row (coprojector_null y).
apply: (@row_space_comb _ predT (fun y => v y / n) (fun y x => projector x y)) => [y _|x].
  exact: projector_row.
rewrite -[LHS](mulKf (cells_neq0 predT)) -(complementary_split effects_sum) Qv addr0 mulrC mulr_suml.
by apply: eq_bigr => y _; rewrite mulrA projectorC.
Qed.

Lemma keeps_coprojector g : keeps coprojector g <-> keeps projector g.
Proof.
have E x y : projector (g x) (g y) + coprojector (g x) (g y) = projector x y + coprojector x y.
  by rewrite !effects_sum (inj_eq perm_inj).
by split=> kept x y; move: (E x y); rewrite kept; [apply: addIr | apply: addrI].
Qed.

(** ** From feasible points to the null space *)

Variable N : rat.
Hypothesis N_gt0 : 0 < N.

Let uniform := N / n.

Lemma margin_uniform S a : margin (fun=> uniform) S a = N / cells S.
Proof.
rewrite margin_const /uniform (bigID (mem S)) natrM invfM mulrA /=.
by rewrite [in cells (~: S)](eq_bigl _ _ (fun i => in_setC i S)) divfK.
Qed.

Lemma feasible_null f : mixed_feasible N t f <-> (forall x, 0 <= f x) /\ in_null_space (fun x => f x - uniform).
Proof.
have shift S a : margin (fun x => f x - uniform) S a = margin f S a - N / cells S.
  by rewrite -(margin_uniform S a) -sumrB.
split=> -[f_ge0 margins]; split=> // S a St; first by rewrite shift // margins // subrr.
by apply/eqP; rewrite -subr_eq0 -shift // margins.
Qed.

(** The uniform point is strictly positive, so a short step from it along any null vector stays feasible. *)
Lemma short_step f : exists2 e, e != 0 & forall x, 0 <= uniform + e * f x.
Proof.
have uniform_gt0 : 0 < uniform by rewrite divr_gt0 // ltr0n prodn_gt0.
pose bound := 1 + \sum_x `|f x|; have bound_gt0 : 0 < bound.
  by rewrite (lt_le_trans ltr01) // -subr_ge0 addrC addKr sumr_ge0.
exists (uniform / bound) => [|x]; first by rewrite gt_eqF // divr_gt0.
rewrite -{1}(divfK (lt0r_neq0 bound_gt0) uniform) -mulrDr (pmulr_rge0 _ (divr_gt0 uniform_gt0 bound_gt0)).
rewrite /bound (bigD1 x) //= -addrA addr_ge0 // addrAC addr_ge0 ?sumr_ge0 //.
by rewrite -[X in _ + X]opprK subr_ge0 -normrN ler_norm.
Qed.

Lemma GLP_null_space g : mixed_GLP N t g <-> forall f, in_null_space f -> in_null_space (f \o g).
Proof.
split=> [glp f null S a St|kept f /feasible_null[f_ge0 /kept null]]; last first.
  by apply/feasible_null; split=> // x; apply: f_ge0.
have [e e_neq0 step] := short_step f.
have shift h T b : margin (fun x => uniform + e * h x) T b = N / cells T + e * margin h T b.
  by rewrite -(margin_uniform T b) mulr_sumr -big_split.
have [|_ /(_ S a St)] := glp (fun x => uniform + e * f x).
  by split=> // T b Tt; rewrite shift // null // mulr0 addr0.
by rewrite (shift (f \o g)) // -[RHS]addr0 -(mulr0 e) => /addrI/(mulfI e_neq0); rewrite mulr0.
Qed.

Theorem GLP_projector g : mixed_GLP N t g <-> keeps projector g.
Proof.
apply: iff_trans (GLP_null_space g) _.
exact: (keeps_subspace (cells_neq0 predT) projectorC effects_sum null_space_kernel coprojector_null).
Qed.

Theorem GLP_row_space g : mixed_GLP N t g <-> forall v, spanned v -> spanned (v \o g).
Proof.
apply: iff_trans (GLP_projector g) (iff_sym (iff_trans _ (keeps_coprojector g))).
apply: (keeps_subspace (cells_neq0 predT) coprojectorC _ row_space_kernel projector_row) => x y.
by rewrite addrC effects_sum.
Qed.

End Lemma4.

(** ** Equal levels: the two definitions of the LP agree *)

Lemma feasible_equal k s N t (f : run k s -> rat) : feasible N t f <-> @mixed_feasible k (fun=> s) N t f.
Proof.
by split=> -[f_ge0 margins]; split=> // S a St; rewrite [LHS]margins // prod_nat_const St.
Qed.

Lemma GLP_equal k s N t (g : {perm run k s}) : GLP N t g <-> @mixed_GLP k (fun=> s) N t g.
Proof. by split=> kept f /feasible_equal/kept/feasible_equal. Qed.

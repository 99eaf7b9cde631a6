(** * The image of an effect under an element of G^LP

    At any strength t the image of an x_S in the basis is a combination of the basis, and only the image of the constant
    has a constant term. This is Lemmas 5 and 8. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum rat.
From OaProofs Require Import Statement Classification StatementLemmas PaperEffects.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Images.
Variables (k t : nat) (N : rat).
Implicit Types (S T : {set 'I_k}) (g : {perm run k 2}).

Lemma image_sign g S : sign_vector (x_ S \o g).
Proof. by move=> r; apply: x_sign. Qed.

Lemma sum_perm g (v : vector k) : \sum_r v (g r) = \sum_r v r.
Proof. by rewrite [RHS](reindex_inj (@perm_inj _ g)). Qed.

Lemma image_orthogonal g S T : S != T -> orthogonal (x_ S \o g) (x_ T \o g).
Proof. by move/negPf=> other; rewrite /orthogonal (sum_perm g (fun r => x_ S r * x_ T r)) x_orthogonal other. Qed.

Lemma constant_fixed g : x_ set0 \o g =1 x_ set0.
Proof. by move=> r; rewrite /= !x_0. Qed.

Lemma constant_image g lambda T : expansion t (x_ set0 \o g) lambda -> (#|T| <= t)%N -> lambda T = (T == set0)%:R.
Proof.
move=> /(expansion_coefficient T) + Tt; rewrite Tt => <-.
have sum r : (x_ set0 \o g) r = \sum_(S | S == set0) 1 * x_ S r by rewrite big_pred1_eq mul1r constant_fixed.
by rewrite (coefficient_sum T sum); case: (T == set0).
Qed.

Lemma no_constant_term g S lambda : (0 < #|S|)%N -> expansion t (x_ S \o g) lambda -> lambda set0 = 0.
Proof.
rewrite card_gt0 eq_sym => /(image_orthogonal g) orth /(expansion_coefficient set0); rewrite cards0 /= => <-.
by rewrite /coefficient (eq_bigr (fun r => x_ set0 (g r) * x_ S (g r))) ?orth ?mul0r // => r _; rewrite !x_0.
Qed.

Hypotheses (t_le_k : (t <= k)%N) (N_gt0 : 0 < N).

Lemma eq_feasible (u v : vector k) : u =1 v -> feasible N t u -> feasible N t v.
Proof.
move=> same [u_ge0 margins]; split=> [r|S a St]; first by rewrite -same.
by rewrite -(margins S a St); apply: eq_bigr => r _; rewrite same.
Qed.

(** The inverse of g is a power of g. *)
Lemma GLP_inverse g : GLP N t g -> GLP N t (g^-1)%g.
Proof.
move=> sym; rewrite invg_expg; elim: #[g]%g.-1 => [|n IH] f f_feasible.
  by apply: eq_feasible f_feasible => r; rewrite /= expg0 perm1.
by apply: eq_feasible (sym _ (IH _ f_feasible)) => r; rewrite /= expgS permM.
Qed.

(** An effect beyond the strength stays orthogonal to the basis, because (1 + x_T) N / 2^k is a feasible point. *)
Lemma high_effect_orthogonal g S T : GLP N t g -> (#|S| <= t < #|T|)%N -> orthogonal (x_ S) (x_ T \o g).
Proof.
move=> sym /andP[St tT]; pose c := N / run_count k; pose point (v : vector k) r := c * (1 + v r).
have c_gt0 : 0 < c by rewrite divr_gt0 ?run_count_gt0.
have J v S' : J_characteristic (point v) S' = (if #|S'| == 0%N then N else 0) + c * \sum_r x_ S' r * v r.
  rewrite /J_characteristic; under [LHS]eq_bigr do rewrite mulrCA mulrDr mulr1.
  rewrite -mulr_sumr big_split mulrDr sum_x cards_eq0; congr (_ + _).
  by case: ifP; rewrite ?mulr0 ?divfK ?run_count_neq0.
have /sym : feasible N t (point (x_ T)).
  apply/(same_lp _ _ t_le_k); split=> [r|S' S't].
    by rewrite pmulr_rge0 //; case/unit_sign: (x_sign T r) => ->.
  rewrite J x_orthogonal; case: (S' =P T) S't => [->|_ _]; first by rewrite leqNgt tT.
  by rewrite mulr0 addr0.
case/(same_lp _ _ t_le_k) => _ /(_ S St); rewrite (J (x_ T \o g)) -[RHS]addr0 => /addrI /eqP.
by rewrite mulf_eq0 (negPf (lt0r_neq0 c_gt0)) => /eqP.
Qed.

Lemma image_expansion g S : GLP N t g -> (#|S| <= t)%N -> expansion t (x_ S \o g) (coefficient (x_ S \o g)).
Proof.
move=> /GLP_inverse sym St; apply: sum_support => T; rewrite -ltnNge => tT.
rewrite /coefficient -(sum_perm (g^-1)%g) /=; under eq_bigr do rewrite permKV mulrC.
by rewrite (high_effect_orthogonal sym) ?St ?mul0r.
Qed.

End Images.

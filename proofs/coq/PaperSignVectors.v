(** * Vectors of 1s and -1s in the row space

    In the span of the main effects such a vector is a signed main effect (Lemma 6). At strength 2 its coefficients have
    size 0, 0.5 or 1 (Lemma 9), so it is one term or four halves (Lemma 10). *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum rat.
From OaProofs Require Import Statement StatementLemmas PaperEffects PaperImages.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** A one-to-one relation between the members of a list and some elements of T lies within a permutation. *)
Lemma extend_to_perm (T : finType) (R : T -> T -> Prop) (s : seq T) :
  (forall i, i \in s -> exists j, R i j) -> (forall i i' j, R i j -> R i' j -> i = i') ->
  exists sigma : {perm T}, forall i, i \in s -> R i (sigma i).
Proof.
move=> + one_to_one; elim: s => [|a s IH] total; first by exists 1%g.
have [|sigma fits] := IH; first by move=> i i_s; apply: total; rewrite inE i_s orbT.
have [b Rab] := total a (mem_head a s); exists (sigma * tperm (sigma a) b)%g => i; rewrite inE permM.
have [-> _|other /= /fits Ri] := eqVneq i a; first by rewrite tpermL.
rewrite tpermD // ?(inj_eq perm_inj) 1?eq_sym //; apply: contra_neq other => same.
by apply: one_to_one Rab; rewrite -same.
Qed.

Section SignVectors.
Variable k : nat.
Implicit Types (S T D : {set 'I_k}) (u v : vector k).

(** ** Strength 1 *)

Lemma main_span_term v : sign_vector v -> in_main_span v -> exists i, plus_or_minus [set i] v.
Proof.
move=> signs [lambda vE].
have [i nonzero|zero] := pickP (fun i => lambda i != 0); last first.
  by have := signs (run_of set0); rewrite vE big1 // => i _; rewrite (eqP (negbFE (zero i))) mul0r.
have difference : v (run_of set0) - v (run_of [set i]) = lambda i * 2%:R.
  rewrite !vE -sumrB (bigD1 i) //= x_run_of0 x_run_of1 inE -mulrBr eqxx big1 ?addr0 // => j other.
  by rewrite x_run_of0 x_run_of1 inE eq_sym (negPf other) subrr.
have coefficientE : coefficient v [set i] = lambda i.
  apply: (canLR (mulfK (run_count_neq0 k))); under eq_bigr do rewrite vE mulr_sumr.
  rewrite exchange_big /=; under eq_bigr do [under eq_bigr do rewrite mulrCA; rewrite -mulr_sumr x_orthogonal].
  rewrite (bigD1 i) //= eqxx big1 ?addr0 // => j other.
  by rewrite (inj_eq set1_inj) eq_sym (negPf other) mulr0.
exists i; apply: unit_coefficient => //; apply/eqP; move: nonzero.
rewrite coefficientE -[lambda i](@mulfK _ 2%:R) // -difference.
by case/unit_sign: (signs (run_of set0)) => ->; case/unit_sign: (signs (run_of [set i])) => ->.
Qed.

Lemma same_term_not_orthogonal S u v : plus_or_minus S u -> plus_or_minus S v -> ~ orthogonal u v.
Proof.
case=> c [c_unit uE] [d [d_unit vE]] /eqP; under eq_bigr do rewrite uE vE mulrACA.
rewrite -mulr_sumr x_orthogonal eqxx mulf_eq0 (negPf (run_count_neq0 k)).
by rewrite -normr_eq0 normrM c_unit d_unit.
Qed.

Lemma orthogonal_main_terms u v :
  sign_vector u -> in_main_span u -> sign_vector v -> in_main_span v -> orthogonal u v ->
  exists i j, [/\ i != j, plus_or_minus [set i] u & plus_or_minus [set j] v].
Proof.
move=> /main_span_term u_term /u_term[i ui] /main_span_term v_term /v_term[j vj] orth; exists i, j; split=> //.
by apply/eqP => same; apply: same_term_not_orthogonal vj orth; rewrite -same.
Qed.

(** The factors whose image is a signed main effect have distinct images, and sigma extends that map. *)
Lemma main_images_permuted (g : {perm run k 2}) : exists sigma : {perm 'I_k},
  forall i, in_main_span (x_ [set i] \o g) -> plus_or_minus [set sigma i] (x_ [set i] \o g).
Proof.
pose R i j := plus_or_minus [set j] (x_ [set i] \o g).
pose matched := [set i | [exists j, `|coefficient (x_ [set i] \o g) [set j]| == 1]].
have [i|i i' j Rij Ri'j|sigma fits] := @extend_to_perm _ R (enum matched).
- by rewrite mem_enum inE => /existsP[j /eqP unit]; exists j; apply: unit_coefficient unit; apply: image_sign.
- by apply/set1_inj/eqP/negPn/negP => /(image_orthogonal g); apply: same_term_not_orthogonal Rij Ri'j.
exists sigma => i /(main_span_term (image_sign g _))[j Rij]; apply: fits; rewrite mem_enum inE.
by apply/existsP; exists j; rewrite (plus_or_minus_coefficient _ Rij) eqxx.
Qed.

(** ** Strength 2 *)

Lemma small_set T a : a \in T -> (#|T| <= 2)%N -> T = [set a] \/ exists2 b, b != a & T = [set a; b].
Proof.
move=> aT; rewrite (cardsD1 a) aT add1n ltnS leq_eqVlt ltnS leqn0 cards_eq0 => /orP[/cards1P[b rest]|/eqP rest].
  by right; exists b; [have := set11 b; rewrite -rest => /setD1P[] | rewrite -rest setD1K].
by left; rewrite -(setD1K aT) rest setU0.
Qed.

Lemma x_2 (a b : 'I_k) r : b != a -> x_ [set a; b] r = x_ [set a] r * x_ [set b] r.
Proof. by move=> other; rewrite x_mains big_setU1 ?big_set1 // inE eq_sym. Qed.

(** Two runs at which x_T, alone in the basis, is -1 both times. *)
Lemma isolating_runs T : (0 < #|T| <= 2)%N -> exists D D', forall S, (#|S| <= 2)%N ->
  (1 - x_ S (run_of D)) * (1 - x_ S (run_of D')) = if S == T then 4%:R else 0.
Proof.
case/andP=> /card_gt0P[a aT] /(small_set aT)[|[b ba]] TE; exists [set a].
  exists setT => S S2; rewrite x_run_of1 x_run_of setIT.
  have [aS|aS] := boolP (a \in S); last by rewrite subrr mul0r ifN //; apply: contraNneq aS => ->.
  rewrite TE; case: (small_set aS S2) => [|[b ba]] ->; first by rewrite eqxx cards1; apply/eqP.
  by rewrite eqEcard subUset !sub1set !inE (negPf ba) andbF cards2 eq_sym ba; apply/eqP.
exists [set b] => S S2; rewrite !x_run_of1 eq_sym eqEcard TE cards2 eq_sym ba S2 subUset !sub1set.
by case: (a \in S) (b \in S) => [] []; apply/eqP.
Qed.

Lemma coefficient_sizes v lambda : sign_vector v -> expansion 2 v lambda -> lambda set0 = 0 ->
  forall T, (#|T| <= 2)%N -> `|lambda T| \in [:: 0; one_half; 1].
Proof.
move=> signs vE no_constant T T2; have [->|] := eqVneq T set0; first by rewrite no_constant.
rewrite -card_gt0 => T_gt0; have [|D [D' isolated]] := @isolating_runs T; first by rewrite T_gt0.
have difference : v (run_of set0) - v (run_of D) - (v (run_of D') - v (run_of (symdiff D D'))) = lambda T * 4%:R.
  transitivity (\sum_(S : {set 'I_k} | (#|S| <= 2)%N) lambda S * if S == T then 4%:R else 0); last first.
    by rewrite (bigD1 T) //= eqxx big1 ?addr0 // => S /andP[_ /negPf->]; rewrite mulr0.
  rewrite !vE -!sumrB; apply: eq_bigr => S S2.
  by rewrite -isolated // -!mulrBr x_run_of0 x_run_of_mul [in RHS](mulrBr (1 - _)) mulr1 mulrBl mul1r.
rewrite -[lambda T](@mulfK _ 4%:R) // -difference.
case/unit_sign: (signs (run_of set0)) => ->; case/unit_sign: (signs (run_of (symdiff D D'))) => ->;
  by case/unit_sign: (signs (run_of D)) => ->; case/unit_sign: (signs (run_of D')) => ->.
Qed.

Lemma signed_one_term S v : (0 < #|S| <= 2)%N -> plus_or_minus S v -> one_term v.
Proof. by case size: #|S| => [|[|[|]]] // _ term; [left | right]; exists S. Qed.

Lemma one_term_or_four_halves v :
  sign_vector v -> expansion 2 v (coefficient v) -> coefficient v set0 = 0 -> one_term v \/ four_halves v.
Proof.
move=> signs vE no_constant; pose E := [set S | coefficient v S != 0].
have orders S : S \in E -> (0 < #|S| <= 2)%N.
  rewrite inE card_gt0; have [->|_] := eqVneq S set0; first by rewrite no_constant.
  by rewrite (expansion_coefficient S vE); case: ifP.
have [S /andP[SE /eqP unit]|no_unit] := pickP (fun S => (S \in E) && (`|coefficient v S| == 1)).
  by left; apply: signed_one_term (orders S SE) (unit_coefficient signs unit).
have sizes S : S \in E -> `|coefficient v S| = one_half.
  move=> SE; have /andP[_ /(coefficient_sizes signs vE no_constant)] := orders S SE.
  have := no_unit S; rewrite SE /=; move: SE; rewrite !inE normr_eq0 => /negPf-> ->.
  by rewrite orbF => /eqP.
have outside S : S \notin E -> coefficient v S = 0 by rewrite inE negbK => /eqP.
right; exists E; split; last by exists (coefficient v); split=> //; apply: sum_support.
split=> //; have := parseval signs; rewrite (bigID (fun S => S \in E)) /=.
under [X in _ + X]eq_bigr => S /outside-> do rewrite normr0 expr2 mul0r.
rewrite big1_eq addr0; under eq_bigr => S /sizes-> do [].
rewrite sumr_const -mulr_natl => total; suff : #|E|%:R == 4%:R :> rat by rewrite eqr_nat => /eqP.
by rewrite -[#|E|%:R](@mulfK _ (one_half ^+ 2)) // total.
Qed.

End SignVectors.

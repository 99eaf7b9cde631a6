(** * The shape of four halves

    Four halves are never a single term. If they take only the values 1 and -1, each factor is in an even number of
    their four effects. On three factors that leaves only the shape of Lemma 11. *)

From mathcomp Require Import all_ssreflect perm ssralg ssrnum rat.
From OaProofs Require Import Statement StatementLemmas PaperEffects.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.

Section AnyFactors.
Variable k : nat.
Implicit Types (S : {set 'I_k}) (E : {set {set 'I_k}}) (v : vector k) (a b c : 'I_k).

(** v is plus or minus an effect of any order. *)
Definition single v : Prop := exists S, plus_or_minus S v.

Lemma one_term_single v : one_term v -> single v.
Proof. by case=> -[S [_ term]]; exists S. Qed.

Lemma single_product (I : finType) (P : pred I) (factor : I -> vector k) v :
  (forall i, P i -> single (factor i)) -> (forall r, v r = \prod_(i | P i) factor i r)%R -> single v.
Proof.
move=> singles; elim: (index_enum I) v => [|i s IH] v vE.
  by exists set0, 1%R; split=> // r; rewrite vE big_nil x_0 mulr1.
have [Pi|/negPf Pi] := boolP (P i); last by apply: IH => r; rewrite vE big_cons Pi.
have [S [c [c_unit first]]] := singles i Pi; have [T [d [d_unit rest]]] := IH _ (fun r => erefl).
exists (symdiff S T), (c * d)%R; split=> [|r]; first by rewrite normrM c_unit d_unit mulr1.
by rewrite vE big_cons Pi first rest mulrACA x_mul.
Qed.

Lemma four_halves_not_single v : four_halves v -> ~ single v.
Proof.
case=> E [[four _] [lambda [sizes vE]]] [S term]; have /card_gt0P[T TE] : 0 < #|E| by rewrite four.
have /eqP := plus_or_minus_coefficient T term.
by rewrite (coefficient_sum T vE) /= TE sizes //; case: (T == S).
Qed.

Lemma four_effects_need_three_factors E : four_effects E -> 2 < k.
Proof.
case=> four orders; rewrite -(@ltn_exp2l 2) // -[2 ^ 2]four -[k in 2 ^ k]card_ord -cardsT -card_powerset.
apply/proper_card/properP; split; first by apply/subsetP => S _; rewrite powersetE subsetT.
by exists set0; [rewrite powersetE subsetT | apply/negP => /orders; rewrite cards0].
Qed.

(** The effects x_ab, x_ac, x_b and x_c. *)
Definition shape_effects a b c : {set {set 'I_k}} := [set [set a; b]; [set a; c]; [set b]; [set c]].

Lemma shape_four_effects a b c : uniq [:: a; b; c] -> four_effects (shape_effects a b c).
Proof.
rewrite /= !inE andbT negb_or => /andP[/andP[ab ac] bc]; split=> [|S].
  rewrite /shape_effects -!setUA 2!cardsU1 cards2 !inE !eqEsubset !subUset !sub1set !inE.
  by rewrite (negPf ab) (negPf ac) (negPf bc) (eq_sym b a) (negPf ab) !andbF.
by rewrite !inE -!orbA => /or4P[] /eqP->; rewrite ?cards1 // cards2 ?ab ?ac.
Qed.

Lemma shape_four_halves v : has_shape v -> four_halves v.
Proof. by case=> a [b [c [/shape_four_effects four terms]]]; exists (shape_effects a b c). Qed.

Lemma cover_shape a b c : cover (shape_effects a b c) = [set a; b; c].
Proof.
rewrite /cover !bigcup_setU !big_set1; apply/setP => i; rewrite !inE.
by case: (i == a) (i == b) (i == c) => [] [] [].
Qed.

Local Open Scope ring_scope.

(** Four halves add up to 1 or -1 only if three have one sign and the fourth has the other. *)
Lemma product_of_halves E (term : {set 'I_k} -> rat) :
  #|E| = 4%N -> (forall S, S \in E -> `|term S| = one_half) -> `|\sum_(S in E) term S| = 1 ->
  \prod_(S in E) term S = - one_half ^+ 4.
Proof.
move=> four sizes /eqP total; apply/eqP; move: total.
have : all (fun S => (term S == one_half) || (term S == - one_half)) (enum E).
  by apply/allP => S; rewrite mem_enum => /sizes /eqP; rewrite eqr_norml => /andP[].
move: four; rewrite cardE -!big_enum /=; case: (enum E) => [|A [|B [|C [|D [|]]]]] // _.
by rewrite !big_cons !big_nil => /and5P[] /orP[] /eqP-> /orP[] /eqP-> /orP[] /eqP-> /orP[] /eqP->.
Qed.

Lemma even_degrees E v i : #|E| = 4%N -> halves E v -> sign_vector v -> ~~ odd (\sum_(S in E) (i \in S))%N.
Proof.
move=> four [lambda [sizes vE]] signs.
have product r : \prod_(S in E) (lambda S * x_ S r) = - one_half ^+ 4.
  by apply: product_of_halves => [|S SE|]; rewrite -?vE // normrM x_sign mulr1 sizes.
have := product (run_of set0); under eq_bigr do rewrite x_run_of0 mulr1; move=> lambdas.
have := product (run_of [set i]); under eq_bigr do rewrite x_run_of1.
by rewrite big_split /= lambdas prodrXr -signr_odd => /eqP; case: (odd _).
Qed.

End AnyFactors.

(** ** Three factors *)

Section ThreeFactors.
Implicit Types (S T : {set 'I_3}) (E : {set {set 'I_3}}) (a b c : 'I_3).

Lemma all_factors a b c : uniq [:: a; b; c] -> [set a; b; c] = setT.
Proof.
move/card_uniqP => three; apply/eqP; rewrite eqEcard subsetT cardsT card_ord -[X in X <= _]three.
by apply/subset_leq_card/subsetP => i; rewrite !inE orbA.
Qed.

Lemma eq_sets a b c S T : uniq [:: a; b; c] -> (S == T) = all (fun i => (i \in S) == (i \in T)) [:: a; b; c].
Proof.
move=> /all_factors every; apply/eqP/allP => [-> //|same]; apply/setP => i; apply/eqP/same.
by have := in_setT i; rewrite -every !inE orbA.
Qed.

Lemma in_shape a b c S : uniq [:: a; b; c] -> (S \in shape_effects a b c) = (b \in S) (+) (c \in S).
Proof.
move=> distinct; rewrite !inE !(eq_sets _ _ distinct) /= !inE !eqxx (eq_sym b a) (eq_sym c a) (eq_sym c b).
move: distinct; rewrite /= !inE andbT negb_or => /andP[/andP[/negPf-> /negPf->] /negPf->].
by case: (a \in S) (b \in S) (c \in S) => [] [] [].
Qed.

Definition factor0 : 'I_3 := @Ordinal 3 0 isT.
Definition factor1 : 'I_3 := @Ordinal 3 1 isT.
Definition factor2 : 'I_3 := @Ordinal 3 2 isT.

(** The set of factors with these three bits. *)
Let subset_of (x y z : bool) : {set 'I_3} := [set i : 'I_3 | nth false [:: x; y; z] i].

Lemma subset_of_bits S : subset_of (factor0 \in S) (factor1 \in S) (factor2 \in S) = S.
Proof. by apply/eqP; rewrite (@eq_sets factor0 factor1 factor2) //= !inE /= !eqxx. Qed.

Lemma sum_subsets E (F : {set 'I_3} -> nat) :
  \sum_(S in E) F S = \sum_x \sum_y \sum_z (subset_of x y z \in E) * F (subset_of x y z).
Proof.
have bits : bijective (fun p => subset_of p.1.1 p.1.2 p.2).
  exists (fun S => (factor0 \in S, factor1 \in S, factor2 \in S)) => [[[x y] z]|S]; last exact: subset_of_bits.
  by rewrite !inE.
by rewrite big_mkcond !pair_big (reindex _ (onW_bij _ bits)); apply: eq_bigr => p _; rewrite mulnbl.
Qed.

Lemma even_degrees_shape E : four_effects E -> (forall i, ~~ odd (\sum_(S in E) (i \in S))) ->
  exists a b c, uniq [:: a; b; c] /\ E = shape_effects a b c.
Proof.
case=> four orders even; pose has_bits x y z := subset_of x y z \in E.
have extreme x : has_bits x x x = false.
  apply/negP => /orders; rewrite -sum1_card big_mkcond !big_ord_recl big_ord0 !inE.
  by case: x.
pose is_xor (f : bool -> bool -> bool -> bool) :=
  all (fun x => all (fun y => all (fun z => has_bits x y z == f x y z) [:: true; false]) [:: true; false])
    [:: true; false].
have is_xorP f S : is_xor f -> (S \in E) = f (factor0 \in S) (factor1 \in S) (factor2 \in S).
  have any_bit (x : bool) : x \in [:: true; false] by case: x.
  rewrite -[S in S \in E]subset_of_bits => /allP/(_ _ (any_bit (factor0 \in S))).
  by move=> /allP/(_ _ (any_bit (factor1 \in S)))/allP/(_ _ (any_bit (factor2 \in S)))/eqP.
have : [|| is_xor (fun x y z => y (+) z), is_xor (fun x y z => x (+) z) | is_xor (fun x y z => x (+) y)].
  move: four (even factor0) (even factor1) (even factor2); rewrite -sum1_card !sum_subsets !big_bool.
  rewrite /is_xor /= -!/(has_bits _ _ _) !inE /= !extreme.
  by do 6!case: (has_bits _ _ _).
by case/or3P => /is_xorP inE'; [exists factor0, factor1, factor2 | exists factor1, factor0, factor2
  | exists factor2, factor0, factor1]; split=> //; apply/setP => S; rewrite in_shape // inE'.
Qed.

Lemma three_factor_shape E v : four_effects E -> halves E v -> sign_vector v ->
  exists a b c, uniq [:: a; b; c] /\ E = shape_effects a b c.
Proof. by move=> four terms signs; apply: even_degrees_shape => // i; apply: even_degrees four.1 terms signs. Qed.

End ThreeFactors.

(** * The effects are an orthogonal basis

    Every vector is one combination of the effects x_S and no other, and the squares of the coefficients of a vector of
    1s and -1s add up to 1. *)

From mathcomp Require Import all_ssreflect perm ssralg ssrnum rat.
From OaProofs Require Import Statement StatementLemmas.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma unit_sign (c : rat) : `|c| = 1 -> c = 1 \/ c = -1.
Proof. by move/eqP; rewrite eqr_norml ler01 andbT => /orP[] /eqP; [left | right]. Qed.

Lemma unit_square (c : rat) : `|c| = 1 -> c * c = 1.
Proof. by case/unit_sign=> ->; rewrite ?mulrNN mulr1. Qed.

Section Effects.
Variable k : nat.
Implicit Types (S T D : {set 'I_k}) (r : run k 2) (u v : vector k) (lambda : {set 'I_k} -> rat).

(** The run that has level 1 at just the factors in D. *)
Definition run_of D : run k 2 := [ffun i => if i \in D then ord_max else ord0].

Lemma run_ofE D i : run_of D i = (i \in D) :> nat.
Proof. by rewrite ffunE; case: (i \in D). Qed.

Lemma run_of_bij : bijective run_of.
Proof.
exists (fun r => [set i | odd (r i)]) => [D|r]; first by apply/setP => i; rewrite inE run_ofE oddb.
by apply/ffunP => i; apply: ord_inj; rewrite run_ofE inE; case: (r i) => [[|[|]]].
Qed.

(** The set whose effect is the product of x_S and x_T. *)
Definition symdiff S T := [set i | (i \in S) (+) (i \in T)].

Lemma symdiff_eq0 S T : (symdiff S T == set0) = (S == T).
Proof.
apply/eqP/eqP => [/setP same|->]; apply/setP => i; last by rewrite !inE addbb.
by have := same i; rewrite !inE; case: (i \in S) (i \in T) => [] [].
Qed.

Lemma x_0 r : x_ set0 r = 1.
Proof. exact: big_set0. Qed.

Lemma x_1 i r : x_ [set i] r = (-1) ^+ r i.
Proof. exact: big_set1. Qed.

Lemma x_mains S r : x_ S r = \prod_(i in S) x_ [set i] r.
Proof. by apply: eq_bigr => i _; rewrite x_1. Qed.

Lemma x_sign S : sign_vector (x_ S).
Proof. by move=> r; rewrite normr_prod big1 // => i _; rewrite normr_sign. Qed.

Lemma x_mul S T r : x_ S r * x_ T r = x_ (symdiff S T) r.
Proof.
rewrite /x_ [in RHS]big_mkcond (big_mkcond (fun i => i \in S)) (big_mkcond (fun i => i \in T)) -big_split.
apply: eq_bigr => i _; rewrite inE.
by case: (i \in S) (i \in T) => [] [] /=; rewrite ?mulr1 ?mul1r // unit_square ?normr_sign.
Qed.

Lemma x_run_of S D : x_ S (run_of D) = (-1) ^+ #|S :&: D|.
Proof.
rewrite -prodr_const [RHS]big_mkcond [LHS]big_mkcond; apply: eq_bigr => i _.
by rewrite run_ofE inE; case: (i \in S) (i \in D) => [] [].
Qed.

Lemma x_run_of1 S i : x_ S (run_of [set i]) = (-1) ^+ (i \in S).
Proof. by rewrite x_run_of setIC -x_run_of x_1 run_ofE. Qed.

Lemma x_run_of0 S : x_ S (run_of set0) = 1.
Proof. by rewrite x_run_of setI0 cards0. Qed.

Lemma x_run_of_mul S D D' : x_ S (run_of (symdiff D D')) = x_ S (run_of D) * x_ S (run_of D').
Proof. by rewrite !x_run_of !(setIC S) -!x_run_of x_mul. Qed.

Definition run_count : rat := (2 ^ k)%:R.

Lemma run_count_gt0 : 0 < run_count.
Proof. by rewrite ltr0n expn_gt0. Qed.

Lemma run_count_neq0 : run_count != 0.
Proof. exact/lt0r_neq0/run_count_gt0. Qed.

Lemma sum_ones : \sum_(r : run k 2) 1 = run_count.
Proof. by rewrite sumr_const card_ffun !card_ord. Qed.

Lemma sum_x S : \sum_r x_ S r = if S == set0 then run_count else 0.
Proof.
have [->|/set0Pn[i iS]] := eqVneq S set0; first by rewrite -sum_ones; apply: eq_bigr => r _; apply: x_0.
under eq_bigr do rewrite /x_ big_mkcond.
rewrite -(bigA_distr_bigA (fun i (level : 'I_2) => if i \in S then (-1) ^+ level else 1)) /=.
by rewrite (bigD1 i) //= iS !big_ord_recl big_ord0 addr0 subrr mul0r.
Qed.

Lemma x_orthogonal S T : \sum_r x_ S r * x_ T r = if S == T then run_count else 0.
Proof. by rewrite -symdiff_eq0 -sum_x; apply: eq_bigr => r _; apply: x_mul. Qed.

Lemma runs_orthogonal r r' : \sum_S x_ S r * x_ S r' = if r == r' then run_count else 0.
Proof.
have [set_of _ set_ofK] := run_of_bij; rewrite -[r]set_ofK -[r']set_ofK (bij_eq run_of_bij) -x_orthogonal.
by rewrite (reindex _ (onW_bij _ run_of_bij)); apply: eq_bigr => S _; rewrite !x_run_of !(setIC S).
Qed.

(** The coefficient of x_S in v. *)
Definition coefficient v S : rat := (\sum_r x_ S r * v r) / run_count.

Lemma coefficient_sum (P : pred {set 'I_k}) lambda v T :
  (forall r, v r = \sum_(S | P S) lambda S * x_ S r) -> coefficient v T = if P T then lambda T else 0.
Proof.
move=> vE; apply: (canLR (mulfK run_count_neq0)); under eq_bigr do rewrite vE mulr_sumr.
have term S : \sum_r x_ T r * (lambda S * x_ S r) = lambda S * if T == S then run_count else 0.
  by rewrite -x_orthogonal mulr_sumr; apply: eq_bigr => r _; rewrite mulrCA.
rewrite exchange_big big_mkcond (bigD1 T) //= term eqxx.
under eq_bigr => S /negPf other do rewrite term eq_sym other mulr0 if_same.
by rewrite big1_eq addr0; case: (P T); rewrite ?mul0r.
Qed.

Lemma expansion_coefficient t v lambda T :
  expansion t v lambda -> coefficient v T = if (#|T| <= t)%N then lambda T else 0.
Proof. exact: coefficient_sum. Qed.

Lemma sum_coefficients v r : v r = \sum_S coefficient v S * x_ S r.
Proof.
under eq_bigr do rewrite mulrAC mulr_suml.
rewrite -mulr_suml; apply: (canRL (mulfK run_count_neq0)).
have term r' : \sum_S x_ S r' * v r' * x_ S r = v r' * if r' == r then run_count else 0.
  by rewrite -runs_orthogonal mulr_sumr; apply: eq_bigr => S _; rewrite mulrAC mulrC.
by rewrite exchange_big (bigD1 r) //= term eqxx big1 ?addr0 // => r' /negPf other; rewrite term other mulr0.
Qed.

Lemma sum_support (P : pred {set 'I_k}) v :
  (forall S, ~~ P S -> coefficient v S = 0) -> forall r, v r = \sum_(S | P S) coefficient v S * x_ S r.
Proof.
move=> outside r; rewrite [LHS]sum_coefficients [RHS]big_mkcond; apply: eq_bigr => S _.
by case: ifPn => // /outside ->; rewrite mul0r.
Qed.

Lemma parseval v : sign_vector v -> \sum_S `|coefficient v S| ^+ 2 = 1.
Proof.
move=> signs; under eq_bigr do rewrite real_normK ?num_real // expr2 mulrA mulr_sumr.
rewrite -mulr_suml exchange_big -[RHS](divff run_count_neq0) -[X in _ = X / _]sum_ones; congr (_ / _).
apply: eq_bigr => r _; under eq_bigr do rewrite mulrA.
by rewrite -mulr_suml -sum_coefficients unit_square.
Qed.

Lemma plus_or_minus_coefficient S v T : plus_or_minus S v -> `|coefficient v T| = (T == S)%:R.
Proof.
case=> c [unit vE]; have sum r : v r = \sum_(S' | S' == S) c * x_ S' r by rewrite big_pred1_eq.
by rewrite (coefficient_sum T sum); case: (T == S); rewrite ?normr0.
Qed.

Lemma plus_or_minus_uniq S T v : plus_or_minus S v -> plus_or_minus T v -> S = T.
Proof.
move=> /(plus_or_minus_coefficient S) vS /(plus_or_minus_coefficient S); rewrite vS eqxx.
by case: (S =P T).
Qed.

(** A coefficient of 1 or -1 leaves no room for another. *)
Lemma unit_coefficient v S : sign_vector v -> `|coefficient v S| = 1 -> plus_or_minus S v.
Proof.
move=> /parseval + unit; rewrite (bigD1 S) //= unit expr1n -[RHS]addr0 => /addrI /psumr_eq0P rest.
exists (coefficient v S); split=> // r; rewrite (@sum_support (pred1 S) v) ?big_pred1_eq // => T other.
by apply/eqP; rewrite -normr_eq0 -sqrf_eq0 rest // => *; apply: sqr_ge0.
Qed.

End Effects.

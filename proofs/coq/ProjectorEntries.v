(** * The entries of the projector

    Take two runs and any factor j at which they differ. Their entry is the t-th elementary symmetric function of
    k - 1 numbers, one for each factor i other than j: s i - 1 where the runs agree, and -1 where they do not. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg rat poly.
From OaProofs Require Import Statement Hamming Lemma4.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Symmetric.
Variable I : finType.
Implicit Types (A B S : {set I}) (c : I -> rat).

Definition elementary A c t := \sum_(S : {set I} | (S \subset A) && (#|S| == t)) \prod_(i in S) c i.

Lemma elementary_coef A c t : elementary A c t = (\prod_(i in A) (1 + c i *: 'X))`_t.
Proof.
have -> : \prod_(i in A) (1 + c i *: 'X) = \prod_i (1 + (if i \in A then c i else 0) *: 'X).
  by rewrite big_mkcond; apply: eq_bigr => i _; case: (i \in A); rewrite // scale0r addr0.
rewrite prod_1D coef_sum [LHS]big_mkcond; apply: eq_bigr => S _.
rewrite scaler_prod prodr_const coefZ coefXn mulr_natr mulrb (eq_sym t); case: eqP; rewrite ?andbF // andbT => _.
have [/subsetP SA|/subsetPn[i iS /negPf iA]] := boolP (S \subset A); first by apply: eq_bigr => i /SA->.
by rewrite (bigD1 i) //= iA mul0r.
Qed.

Lemma elementary_perm (p : {perm I}) A B c d t :
  (forall i, (p i \in B) = (i \in A)) -> {in A, forall i, d (p i) = c i} -> elementary B d t = elementary A c t.
Proof.
move=> BA dc; rewrite !elementary_coef (reindex_inj (@perm_inj _ p)) (eq_bigl _ _ BA).
by rewrite (eq_bigr (fun i => 1 + c i *: 'X)) // => i /dc->.
Qed.

End Symmetric.

Lemma coef_telescope (p : {poly rat}) t : \sum_(m < t.+1) ((1 + (-1) *: 'X) * p)`_m = p`_t.
Proof.
under eq_bigr do rewrite scaleN1r mulrBl mul1r coefB coefXM.
by elim: t => [|t IH]; rewrite big_ord_recr /= ?IH ?big_ord0 ?add0r ?subr0 // addrC subrK.
Qed.

Section Entries.
Variables (k : nat) (s : 'I_k -> nat) (t : nat).
Implicit Types x y u v : mixed_run s.

Lemma contrast_differ x y i : x i != y i -> contrast x y i = -1.
Proof. by rewrite /contrast => /negPf->; rewrite sub0r. Qed.

Lemma contrast_two x y i : s i = 2%N -> contrast x y i = (-1) ^+ (x i != y i).
Proof. by rewrite /contrast => two; case: (x i == y i); rewrite ?sub0r // two addrK. Qed.

Lemma projector_elementary x y : projector t x y = \sum_(m < t.+1) elementary setT (contrast x y) m.
Proof.
have sizes (m : 'I_t.+1) (S : {set 'I_k}) : true -> (S \subset setT) && (#|S| == m) -> (#|S| <= t)%N.
  by move=> _ /andP[_ /eqP->]; apply: leq_ord.
rewrite (exchange_big_dep _ sizes); apply: eq_bigr => S; rewrite -ltnS => small.
by rewrite (big_pred1 (Ordinal small)) // => m; rewrite subsetT /= eq_sym.
Qed.

(** The factor 1 - z of the generating function, at j, makes the sum of its coefficients telescope. *)
Theorem projector_entry x y j : x j != y j -> projector t x y = elementary [set~ j] (contrast x y) t.
Proof.
move=> differ; rewrite projector_elementary elementary_coef -coef_telescope; apply: eq_bigr => m _.
by rewrite elementary_coef (big_setD1 j) ?inE // contrast_differ // setTD.
Qed.

Theorem projector_perm (p : {perm 'I_k}) x y u v :
  (forall i, contrast u v (p i) = contrast x y i) -> projector t u v = projector t x y.
Proof.
move=> same; rewrite !projector_elementary; apply: eq_bigr => m _.
by apply: (elementary_perm (p := p)) => i; rewrite ?inE.
Qed.

(** If all factors but j have two levels, switching them in one run changes the sign of k - 1 numbers, and an even
    strength does not see that. *)
Theorem projector_reflect j x y u v : ~~ odd t -> x j != y j -> u j != v j ->
  (forall i, i != j -> s i = 2%N /\ (u i == v i) = (x i != y i)) -> projector t u v = projector t x y.
Proof.
move=> even_t /projector_entry-> /projector_entry-> switched; apply: eq_bigr => S /andP[/subsetP Sj /eqP St].
transitivity (\prod_(i in S) - contrast x y i); last by rewrite prodrN St -signr_odd (negPf even_t) mul1r.
by apply: eq_bigr => i /Sj; rewrite !inE => /switched[two E]; rewrite !contrast_two // E signrN.
Qed.

Theorem projector_by_distance x y u v :
  (forall i, s i = 2%N) -> dist u v = dist x y -> projector t u v = projector t x y.
Proof.
move=> two same; rewrite !projector_elementary; apply: eq_bigr => m _; rewrite !elementary_coef.
suff E (a b : mixed_run s) :
    \prod_(i in setT) (1 + contrast a b i *: 'X) = (1 + (-1) *: 'X) ^+ dist a b * (1 + 1 *: 'X) ^+ (k - dist a b).
  by rewrite !E same.
rewrite /dist; set D := [set i | _]; have -> : (k - #|D| = #|~: D|)%N by rewrite [RHS]cardsCs setCK card_ord.
rewrite -!prodr_const (big_setID D) setTI setTD /=.
by congr (_ * _); apply: eq_bigr => i; rewrite !inE contrast_two //; case: (a i == b i).
Qed.

(** At t = k - 1 only the effect of all k factors is missing. *)
Theorem coprojector_top x y : t.+1 = k -> coprojector t x y = \prod_i contrast x y i.
Proof.
move=> top; transitivity (effect setT x y); last by apply: eq_bigl => i; rewrite inE.
by apply: big_pred1 => S; rewrite /= eqEcard subsetT cardsT card_ord top.
Qed.

End Entries.

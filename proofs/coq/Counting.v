(** * Finite sets and their permutations

    Facts that mention no design: relations that a permutation keeps, and how many permutations keep a colouring. *)

From mathcomp Require Import all_ssreflect fingroup perm.
From OaProofs Require Import Statement.

Set Implicit Arguments.
Unset Strict Implicit.

Definition keeps (T R : Type) (A : T -> T -> R) (g : T -> T) := forall x y, A (g x) (g y) = A x y.

(** A permutation that sends related pairs to related pairs does so for no other pair, as they are finitely many. *)
Lemma keeps_rel (T : finType) (r : rel T) (g : {perm T}) : (forall x y, r x y -> r (g x) (g y)) -> keeps r g.
Proof.
move=> forward x y; pose R := [set a | r a.1 a.2]; pose G (a : T * T) := (g a.1, g a.2).
have G_inj : injective G by move=> [a b] [c d] [/perm_inj-> /perm_inj->].
have /eqP/setP/(_ (x, y)) : R == G @^-1: R; last by rewrite !inE.
by rewrite eqEcard card_preimset // leqnn andbT; apply/subsetP => a; rewrite !inE; apply: forward.
Qed.

(** A function as a permutation, if it is one. *)
Definition as_perm (T : finType) (f : T -> T) : {perm T} := if injectiveP f is ReflectT inj then perm inj else 1%g.

Lemma as_permE (T : finType) (f : T -> T) : injective f -> as_perm f =1 f.
Proof. by rewrite /as_perm; case: injectiveP => // inj _; apply: permE. Qed.

Lemma set_between (I : finType) (S A : {set I}) n : S \subset A -> #|S| <= n <= #|A| ->
  exists T : {set I}, [/\ S \subset T, T \subset A & #|T| = n].
Proof.
move=> SA; elim: n => [|n IH] /andP[]; first by rewrite leqn0 => /eqP; exists S.
rewrite leq_eqVlt => /predU1P[|Sn nA]; first by exists S.
have [|T [ST TA Tn]] := IH; first by rewrite -ltnS Sn ltnW.
have /subsetPn[i iA iT] : ~~ (A \subset T) by apply: contraTN nA => /subset_leq_card; rewrite Tn -leqNgt.
by exists (i |: T); rewrite cardsU1 iT Tn subUset sub1set iA subsetU // ST orbT.
Qed.

Lemma exactly_iff (T : finType) n (P Q : T -> Prop) : (forall g, Q g <-> P g) -> exactly n P -> exactly n Q.
Proof. by move=> QP [A [cardA inA]]; exists A; split=> // g; apply: iff_trans (inA g) (iff_sym (QP g)). Qed.

Lemma exactly_image (I T : finType) (F : I -> T) (D : {set I}) (P : T -> Prop) :
  {in D &, injective F} -> (forall g, P g <-> exists2 a, a \in D & g = F a) -> exactly #|D| P.
Proof.
move=> F_inj PF; exists (F @: D); split=> [|g]; first exact: card_in_imset.
by split=> [/imsetP/PF|/PF/imsetP].
Qed.

Lemma card_perms (T : finType) : #|{perm T}| = #|T|`!.
Proof.
by rewrite -[#|T|]cardsT -card_perm; apply: eq_card => p; apply/esym/subsetP => i; rewrite !inE.
Qed.

Lemma card_choices (I : finType) (T : I -> finType) (F : forall i, pred (T i)) :
  #|[set f : {dffun forall i, T i} | [forall i, F i (f i)]]| = \prod_i #|F i|.
Proof.
have := card_family F; rewrite foldrE big_map big_enum /= => <-.
by apply: eq_card => f; rewrite inE.
Qed.

Section Colouring.
Variables (T : finType) (C : eqType) (colour : T -> C).
Implicit Types (A : {set T}) (p : {perm T}).

(** The permutations of A that keep the colour of every element. *)
Definition colour_perms A := [set p | perm_on A p & [forall x, colour (p x) == colour x]].

Lemma colour_permsP A p :
  reflect ((forall x, x \notin A -> p x = x) /\ forall x, colour (p x) = colour x) (p \in colour_perms A).
Proof.
rewrite inE; apply: (iffP andP) => [[on /forallP same]|[off same]].
  by split=> x; [apply: out_perm | apply/eqP].
by split; [apply/subsetP => x; apply: contraR => /off-> | apply/forallP => x; apply/eqP].
Qed.

(** Such a permutation is a choice of the image b of a, and a permutation of the rest. *)
Lemma colour_perms_step A a : a \in A ->
  #|colour_perms A| = #|[set b in A | colour b == colour a]| * #|colour_perms (A :\ a)|.
Proof.
move=> aA; have image p : p \in colour_perms A -> p a \in [set b in A | colour b == colour a].
  by rewrite !inE => /andP[/perm_closed-> /forallP->]; rewrite aA.
rewrite -sum1_card -sum_nat_const (partition_big (fun p => p a) (mem _) image) /=.
apply: eq_bigr => b; rewrite inE => /andP[bA /eqP ba]; rewrite (reindex_inj (mulIg (tperm a b))) -sum1_card /=.
have swap x : colour (tperm a b x) = colour x by case: tpermP => // ->.
have out x : x \notin A -> tperm a b x = x by move=> xA; apply: tpermD; apply: contraNneq xA => <-.
apply: eq_bigl => p; rewrite permM (canF_eq (tpermK a b)) tpermR.
apply/andP/colour_permsP => [[/colour_permsP[off same] /eqP pa]|[off same]].
  split=> x; last by rewrite -swap -permM.
  by rewrite !inE => /nandP[/negPn/eqP-> //|xA]; apply: (@perm_inj _ (tperm a b)); rewrite -permM off ?out.
split; last by rewrite off // setD11.
by apply/colour_permsP; split=> [x xA|x]; rewrite permM ?swap // off ?out // inE (negPf xA) andbF.
Qed.

Theorem card_colour_perms A (cs : seq C) : uniq cs -> (forall x, x \in A -> colour x \in cs) ->
  #|colour_perms A| = \prod_(c <- cs) #|[set x in A | colour x == c]|`!.
Proof.
move=> cs_uniq; have [n] := ubnP #|A|; elim: n A => // n IH A.
have [-> _ _|[a aA] small listed] := set_0Vmem A.
  under eq_bigr do rewrite setIdE set0I cards0 fact0.
  rewrite big1_eq -(cards1 (1%g : {perm T})); apply: eq_card => p; rewrite in_set1.
  apply/colour_permsP/eqP => [[off _]|->]; last by split=> x; rewrite perm1.
  by apply/permP => x; rewrite perm1 off ?inE.
have smaller : #|A :\ a| < n by rewrite (cardsD1 a) aA in small.
have rest x : x \in A :\ a -> colour x \in cs by case/setD1P=> _ /listed.
rewrite (colour_perms_step aA) (IH _ smaller rest).
have less c : #|[set x in A | colour x == c]| = (colour a == c) + #|[set x in A :\ a | colour x == c]|.
  by rewrite (cardsD1 a) inE aA; congr (_ + _); apply: eq_card => x; rewrite !inE andbA.
rewrite !(bigD1_seq (colour a)) ?listed //= mulnA less eqxx; congr (_ * _).
by apply: eq_bigr => c; rewrite less eq_sym => /negPf->.
Qed.

End Colouring.

(** With n colours of m elements each. *)
Corollary card_uniform_colour_perms (T C : finType) (colour : T -> C) m n :
  0 < m -> (forall x, #|[set y | colour y == colour x]| = m) -> #|T| = n * m ->
  #|colour_perms colour setT| = m`! ^ n.
Proof.
move=> m_gt0 uniform total; pose used := [set colour x | x in T].
have class c : c \in used -> #|[set x in setT | colour x == c]| = m.
  by case/imsetP=> x _ ->; rewrite -(uniform x); apply: eq_card => y; rewrite !inE.
have listed x : x \in setT -> colour x \in enum used by rewrite mem_enum imset_f.
rewrite (card_colour_perms (enum_uniq _) listed) big_enum; under eq_bigr => c /class-> do [].
rewrite prod_nat_const; congr (_ ^ _).
apply/eqP; rewrite -(eqn_pmul2r m_gt0) -total -sum_nat_const -sum1_card (partition_big_imset colour) /=.
by apply/eqP/eq_bigr => c /class<-; rewrite -sum1_card; apply: eq_bigl => x; rewrite !inE.
Qed.

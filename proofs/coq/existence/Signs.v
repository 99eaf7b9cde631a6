(** * Factors with two levels

    Level 0 is +1 and level 1 is -1. The J-characteristic of some factors is the sum over the runs of the product of
    their signs. Strength t says just that it is 0 for 1 to t factors. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrZ zify.
From OaProofs Require Import Strength.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.

Definition sign (l : nat) : Z := if l is 0 then 1%R else (-1)%R.

Definition J (runs : seq nat) (A : nat -> nat -> nat) (S : seq nat) : Z :=
  (\sum_(u <- runs) \prod_(i <- S) sign (A u i))%R.

Lemma J_zero s F t runs A S : has_strength s F t runs A -> uniq S -> all F S -> 0 < size S <= t ->
  all (fun i => s i == 2) S -> J runs A S = 0%R.
Proof.
case: S => // i S strong uS SF /andP[_ St] /andP[/eqP two _].
by apply: (contrast_sum strong (g := fun=> sign) uS SF St (mem_head _ _)); rewrite two unlock.
Qed.

(** A function of two levels is a constant plus a multiple of the sign, so the converse holds too. *)
Lemma strength_by_J s (F : pred nat) t runs A : (forall i, F i -> s i = 2) -> (forall u i, F i -> A u i < 2) ->
  (forall S, uniq S -> all F S -> 0 < size S <= t -> J runs A S = 0%R) -> has_strength s F t runs A.
Proof.
move=> two small zero; split=> [u i Fi|S g]; first by rewrite two ?small.
suff signed C : uniq (S ++ C) -> all F (S ++ C) -> size (S ++ C) <= t ->
    ((\prod_(i <- S) s i)%:R * (\sum_(u <- runs) (\prod_(i <- C) sign (A u i)) * \prod_(i <- S) g i (A u i))
     = (nilp C)%:R * ((size runs)%:R * \prod_(i <- S) \sum_(l <- iota 0 (s i)) g i l))%R.
  move=> uS SF St; rewrite -[RHS]mul1r -(signed [::]) ?cats0 //; congr (_ * _)%R.
  by apply: eq_bigr => u _; rewrite big_nil mul1r.
elim: S C => [|i S IH] C uSC SCF sized.
  under [X in (_ * X = _)%R]eq_bigr do rewrite big_nil mulr1.
  rewrite !big_nil mul1r mulr1; case: C uSC SCF sized => [|j C] *; first by rewrite sum_no_factor mul1r.
  by rewrite mul0r; apply: zero.
have moved : perm_eq (S ++ i :: C) ((i :: S) ++ C) by rewrite -(cat1s i C) perm_catCA.
have := IH (i :: C); rewrite (perm_uniq moved) (perm_size moved) (perm_all _ moved) mul0r => /(_ uSC SCF sized) with_i.
case/andP: uSC => _ /IH without_i; case/andP: SCF => Fi /without_i/(_ (ltnW sized)) {}without_i.
rewrite !big_cons (two i Fi) !big_cons big_nil addr0 (mulrCA (size runs)%:R%R) (mulrCA (nilp C)%:R%R) -without_i.
rewrite -[RHS]addr0 -[X in (_ + X)%R](mulr0 (g i 0%N - g i 1%N)%R) -[X in (_ + _ * X)%R]with_i.
rewrite !mulr_sumr -big_split /=.
by apply: eq_bigr => u _; rewrite !big_cons natrM; case: (A u i) (small u i Fi) => [|[|]] //= _; lia.
Qed.

(** OD-equivalence. Give the array a constant column at place K, permute the K + 1 columns and rename their levels, and
    negate each run that then has level 1 at place K. An even strength is kept, because the J-characteristics of 2, 4,
    ..., t of the K + 1 columns are those of 1 to t factors, and negating a run does not change them. *)
Definition flip (negated : bool) (l : nat) : nat := if negated then 1 - l else l.

Lemma fold_over levels t runs A (K := size levels) (source : nat -> nat) (name : nat -> nat -> nat) :
  is_array levels t runs A -> all (pred1 2) levels -> ~~ odd t -> injective source ->
  (forall j, j <= K -> source j <= K /\ perm_eq (map (name j) (iota 0 2)) (iota 0 2)) ->
  let moved u j := name j (if source j < K then A u (source j) else 0) in
  is_array levels t runs (fun u j => flip (odd (moved u K)) (moved u j)).
Proof.
move=> strong /(all_nthP 0) twos even inj fits moved; have two i : i < K -> nth 0 levels i = 2 by move/twos/eqP.
pose B u i := if i < K then A u i else 0.
have bit u j : j <= K -> moved u j < 2 /\ sign (moved u j) = (sign (name j 0%N) * sign (B u (source j)))%R.
  case/fits=> _ names; have := perm_uniq names; have := perm_all (gtn 2) names; rewrite /moved -/(B u _) /= !inE.
  have : B u (source j) < 2 by rewrite /B; case: ifP => // iK; rewrite -(two _ iK); apply: strong.1.
  by case: (B _ _) => [|[|]] //; case: (name j 0) (name j 1) => [|[|?]] [|[|?]].
have even_sets S : uniq S -> all (geq K) S -> 1 < size S <= t -> J runs B S = 0%R.
  move=> uS /allP SK sized; apply: etrans (J_zero strong (filter_uniq (fun i => i < K) uS) (filter_all _ _) _ _).
  - by apply: eq_bigr => u _; rewrite big_filter [RHS]big_mkcond; apply: eq_bigr => i _; rewrite /B; case: ifP.
  - have -> : [seq i <- S | i < K] = rem K S by rewrite rem_filter //; apply: eq_in_filter => i /SK /=; lia.
    by have [/size_rem->|/rem_id->] := boolP (K \in S); move: (size S) sized; lia.
  by apply/allP => i; rewrite mem_filter => /andP[/twos].
apply: strength_by_J => // [u j /ltnW/(bit u)[small _]|S uS /allP SK sized]; first by rewrite /flip; case: ifP; lia.
pose S' := if odd (size S) then K :: S else S.
have S'K j : j \in S' -> j <= K by rewrite /S'; case: ifP => _; rewrite ?inE; [case/predU1P=> [->//|] | ] => /SK/ltnW.
transitivity ((\prod_(j <- S') sign (name j 0%N)) * J runs B (map source S'))%R; last first.
  apply: etrans (mulr0 _); congr (_ * _)%R; apply: even_sets; rewrite ?size_map ?(map_inj_uniq inj).
  - by rewrite /S'; case: ifP => //= _; rewrite uS andbT; apply/negP => /SK /=; rewrite ltnn.
  - by apply/allP => _ /mapP[j /S'K/fits[+ _] ->].
  by rewrite /S' fun_if /=; move: (size S) sized => n; case: ifP; lia.
rewrite mulr_sumr; apply: eq_bigr => u _;
  rewrite big_map -big_split -(eq_big_seq _ (fun j j' => (bit u j (S'K j j')).2)).
have [pivot _] := bit u K (leqnn K); transitivity (\prod_(j <- S) (sign (moved u K) * sign (moved u j)))%R.
  by apply: eq_big_seq => j /SK/ltnW/(bit u)[+ _]; case: (moved u K) (moved u j) pivot => [|[|?]] [|[|?]].
have power l n : (sign l ^+ n = if odd n then sign l else 1)%R.
  by case: l => [|l]; [rewrite expr1n if_same | rewrite -signr_odd; case: odd].
by rewrite big_split big_const_seq count_predT iter_mulr_1 power /S' /=; case: ifP; rewrite ?big_cons ?mul1r.
Qed.

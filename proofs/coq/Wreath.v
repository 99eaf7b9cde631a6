(** * The product of wreath products keeps the projector, and has the stated order *)

From mathcomp Require Import all_ssreflect fingroup perm.
From OaProofs Require Import Statement Counting Hamming Lemma4 ProjectorEntries.

Set Implicit Arguments.
Unset Strict Implicit.

Section Wreath.
Variables (k : nat) (s : 'I_k -> nat).
Local Notation run := (mixed_run s).
Implicit Types (p : {perm 'I_k}) (q : forall i, {perm 'I_(s i)}) (x y : run) (g : {perm run}).

(** So [product_group g] says that [acts p q g] for some p and q. *)
Definition acts p q (f : run -> run) := (forall i, s (p i) = s i) /\ forall x i, f x (p i) = q i (x i) :> nat.

Definition wreath p q x : run := [ffun j => insubd (x j) (q (p^-1 j)%g (x (p^-1 j)%g))].

Lemma wreath_acts p q : (forall i, s (p i) = s i) -> acts p q (wreath p q).
Proof. by move=> sp; split=> // x i; rewrite ffunE permK val_insubd [X in _ < X]sp ltn_ord. Qed.

Lemma eq_places p x y : (forall i, x (p i) = y (p i) :> nat) -> x = y.
Proof. by move=> same; apply/ffunP => j; rewrite -(permKV p j); apply/val_inj/same. Qed.

Section Acts.
Variables (p : {perm 'I_k}) (q : forall i, {perm 'I_(s i)}) (f : run -> run).
Hypothesis f_acts : acts p q f.

Lemma acts_eq x y i : (f x (p i) == f y (p i)) = (x i == y i).
Proof. by rewrite -val_eqE /= !f_acts.2 val_eqE (inj_eq perm_inj). Qed.

Lemma acts_contrast x y i : contrast (f x) (f y) (p i) = contrast x y i.
Proof. by rewrite /contrast acts_eq f_acts.1. Qed.

Lemma acts_near : keeps (@near k s) f.
Proof.
move=> x y; rewrite /near !distE (reindex_inj (@perm_inj _ p)).
by under eq_bigr do rewrite acts_eq.
Qed.

Lemma acts_inj : injective f.
Proof. by move=> x y same; apply/ffunP => i; apply/eqP; rewrite -acts_eq same. Qed.

End Acts.

Theorem product_keeps_near g : product_group g -> keeps (@near k s) g.
Proof. by case=> p [q /acts_near]. Qed.

Theorem product_keeps_projector t g : product_group g -> keeps (projector t) g.
Proof. by move=> [p [q g_acts]] x y; apply/projector_perm/(acts_contrast g_acts). Qed.

(** ** The order *)

Hypothesis s_gt1 : forall i, 1 < s i.

(** The image at place p i varies with factor i and with no other, so it gives away p i and q i. *)
Lemma acts_unique p q p' q' f i j : acts p q f -> p i = p' j -> (forall x, f x (p' j) = q' j (x j) :> nat) ->
  i = j /\ q i = q' i.
Proof.
move=> [_ fE] same fE'; pose o := origin s_gt1; have ij : i = j.
  apply: contraNeq (level_origin s_gt1 j) => ij; rewrite -(inj_eq (@perm_inj _ (q' j))) -val_eqE /=.
  by rewrite -(move_at o (level s_gt1 j true)) -!fE' -same !fE move_off.
split=> //; rewrite -ij in same fE'; apply/permP => l; apply: val_inj.
by rewrite /= -(move_at o l) -fE -fE' same.
Qed.

(** The elements that move only the factors whose level counts are in P. *)
Definition product_on (P : pred nat) g := product_group g /\ forall x i, ~~ P (s i) -> g x i = x i.

Local Notation choice := ({dffun forall i, {perm 'I_(s i)}} * {perm 'I_k})%type.

Theorem product_on_order P : exactly (product_order (filter P (codom s))) (product_on P).
Proof.
pose Q := [set q : {dffun forall i, {perm 'I_(s i)}} | [forall i, [pred r | P (s i) || (r == 1%g)] (q i)]].
pose M := colour_perms s [set i | P (s i)].
pose F (a : choice) := as_perm (wreath a.2 a.1).
have F_acts (a : choice) : a.2 \in M -> acts a.2 a.1 (F a).
  case/colour_permsP=> _ /(wreath_acts a.1) w; have [sp wE] := w.
  by split=> // x i; rewrite as_permE //; apply: acts_inj w.
have -> : product_order (filter P (codom s)) = #|setX Q M|.
  rewrite cardsX (card_choices (fun i => [pred r : {perm 'I_(s i)} | P (s i) || (r == 1%g)])); congr (_ * _).
    rewrite big_filter big_image_cond big_mkcond; apply: eq_bigr => i _ /=.
    by case: (P (s i)); [rewrite [RHS]card_perms card_ord | rewrite [RHS]card1].
  have listed i : i \in [set i | P (s i)] -> s i \in undup (filter P (codom s)).
    by rewrite inE mem_undup mem_filter codom_f andbT.
  rewrite (card_colour_perms (undup_uniq _) listed).
  apply: eq_bigr => v _; rewrite count_filter count_levels; congr _`!.
  by apply: eq_card => i; rewrite !inE andbC.
apply: (@exactly_image _ _ F) => [[q p] [q' p'] /setXP[_ pM] /setXP[_ pM'] same|g].
  have [_ FE'] := F_acts (q', p') pM'; rewrite -same /= in FE'.
  have E i := acts_unique (F_acts (q, p) pM) (esym (permKV p' (p i))) (fun x => FE' x _).
  congr (_, _); first by apply/ffunP => i; case: (E i).
  by apply/permP => i; have [/(congr1 p')-> _] := E i; rewrite permKV.
split=> [[[p [q g_acts]] fixes]|[[q p] /setXP[qQ pM] ->]].
  have off j : ~~ P (s j) -> p j = j /\ q j = 1%g.
    move=> Pj; have [|x|/esym //] := @acts_unique p q 1%g (fun=> 1%g) g j (p j) g_acts; first by rewrite perm1.
    by rewrite !perm1 fixes // g_acts.1.
  have pM : p \in M by apply/colour_permsP; split=> [j|]; [rewrite inE => /off[] | case: g_acts].
  pose a : choice := (finfun q, p); exists a.
    by rewrite in_setX pM inE andbT; apply/forallP => j; rewrite /= ffunE; case: (boolP (P _)) => // /off[_ ->] /=.
  by apply/permP => x; apply: (@eq_places p) => i; rewrite g_acts.2 (F_acts a pM).2 ffunE.
split=> [|x i Pi]; first by exists p, q; apply: (F_acts (q, p)).
have /colour_permsP[/(_ i)] := pM; rewrite inE => /(_ Pi) pi _; apply: val_inj.
move: qQ ((F_acts (q, p) pM).2 x i); rewrite inE => /forallP/(_ i); rewrite /= (negPf Pi) pi => /eqP->.
by rewrite perm1.
Qed.

Corollary product_group_order : exactly (product_order (codom s)) (@product_group k s).
Proof.
by have := product_on_order predT; rewrite filter_predT; apply: exactly_iff => g; split=> [|[]].
Qed.

End Wreath.

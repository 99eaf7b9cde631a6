(** * Columns, as the tower's checker sees them

    An array is now a list of runs, and a run a list of levels. The cells of an array are its distinct runs. The order
    of equal runs does not matter, so a set of runs is a tally, which counts its runs in each cell. A further column is
    a table, with a tally for each level. The names of the levels do not matter either, so the tallies are sorted.

    Coq's virtual machine evaluates both sides of &&, and all the arguments of a function. So the definitions that it
    runs use [if] where that saves time, and a [let] before a [fun] for what is to be worked out only once. *)

From mathcomp Require Import all_ssreflect zify.

Set Implicit Arguments.
Unset Strict Implicit.

Notation run := (seq nat) (only parsing).
Notation tally := (seq nat) (only parsing).
Notation table := (seq (seq nat)) (only parsing).

(** In order of first appearance, as in the format. *)
Definition cells (P : seq run) : seq run := rev (undup (rev P)).

Definition tally_of (cs Y : seq run) : tally := [seq count_mem c Y | c <- cs].

Lemma mem_cells P : cells P =i P.
Proof. by move=> c; rewrite mem_rev mem_undup mem_rev. Qed.

Lemma cells_uniq P : uniq (cells P).
Proof. by rewrite rev_uniq undup_uniq. Qed.

Lemma sum_tally (T : eqType) (p : pred T) cs Y : uniq cs -> {subset Y <= cs} ->
  \sum_(c <- cs | p c) count_mem c Y = count p Y.
Proof.
move=> distinct listed; under eq_bigr do rewrite -sum1_count big_mkcond.
rewrite exchange_big -sumn_count sumnE big_map; apply: eq_big_seq => c /listed inside /=.
rewrite -big_filter -big_mkcond sum1_count (eq_count (fun x => eq_sym c x)).
by rewrite count_uniq_mem ?filter_uniq // mem_filter inside andbT.
Qed.

Section Pointwise.
Variables (X Y : Type) (op : X -> Y -> nat).

Fixpoint pointwise xs ys : tally := match xs, ys with x :: xs, y :: ys => op x y :: pointwise xs ys | _, _ => [::] end.

Lemma pointwiseE (T : Type) (f : T -> X) g cs : pointwise (map f cs) (map g cs) = [seq op (f c) (g c) | c <- cs].
Proof. by elim: cs => //= c cs ->. Qed.

End Pointwise.

(** A tally for one list of cells as a tally for another. It is cut into blocks of 8, to shorten the look-ups. *)
Definition regroup (from to : seq run) : tally -> tally :=
  let places := [seq let i := index c from in (i %/ 8, i %% 8) | c <- to] in
  let shape := nseq (size from %/ 8).+1 8 in
  fun y => let blocks := reshape shape y in [seq nth 0 (nth [::] blocks p.1) p.2 | p <- places].

Lemma regroupE (f : run -> nat) from to : {subset to <= from} -> regroup from to (map f from) = map f to.
Proof.
move=> sub; rewrite /regroup -map_comp; apply/eq_in_map => c /sub inside; rewrite [LHS]/comp [fst _]/= [snd _]/=.
have block : index c from %/ 8 <= size from %/ 8 by rewrite leq_div2r ?index_size.
rewrite nth_reshape nth_nseq ltnS block nth_take ?ltn_mod // nth_drop take_nseq ?leqW // sumn_nseq mulnC -divn_eq.
by rewrite (nth_map c) ?nth_index ?index_mem.
Qed.

(** ** The lexicographic order *)

Section Lexicographic.
Variables (T : Type) (le : rel T).

Fixpoint lexicographic (xs ys : seq T) : bool :=
  match xs, ys with
  | [::], _ => true
  | _, [::] => false
  | x :: xs, y :: ys => if le x y then if le y x then lexicographic xs ys else true else false
  end.

Hypotheses (le_total : total le) (le_trans : transitive le).

Lemma lexicographic_total : total lexicographic.
Proof. by elim=> // x xs IH [|y ys] //=; move: (le_total x y); case: (le x y) (le y x) => [] []. Qed.

Lemma lexicographic_trans : transitive lexicographic.
Proof.
elim=> [|y ys IH] [|x xs] [|z zs] //=; case: ifP => // xy; case: (boolP (le y z)) => // yz.
rewrite (le_trans xy yz); case: (boolP (le z x)) => // zx.
by rewrite (le_trans yz zx) (le_trans zx xy); apply: IH.
Qed.

End Lexicographic.

Definition tally_le : rel tally := lexicographic Nat.leb.
Definition table_lt (x y : table) : bool := ~~ lexicographic tally_le y x.

Lemma tally_total : total tally_le.
Proof. by apply: lexicographic_total => a b; lia. Qed.

Lemma tally_trans : transitive tally_le.
Proof. by apply: lexicographic_trans => a b c; lia. Qed.

Lemma tally_anti : antisymmetric tally_le.
Proof.
elim=> [|a y IH] [|b z] //=; rewrite /tally_le /=.
by case ab: (Nat.leb a b); case ba: (Nat.leb b a) => // /IH->; congr cons; lia.
Qed.

Lemma table_lt_trans : transitive table_lt.
Proof.
move=> y x z xy; apply: contra => zx; apply: (lexicographic_trans tally_trans zx).
by have := lexicographic_total tally_total x y; rewrite (negPf xy) orbF.
Qed.

Lemma table_lt_irreflexive x : table_lt x x = false.
Proof. by apply/negPn; rewrite -[lexicographic _ _ _]orbb (lexicographic_total tally_total). Qed.

(** If some of the tallies of y are less than as many of the first of x, then y is less than x. *)
Lemma lesser_part part first rest y : sorted tally_le y -> subseq part y -> size part = size first ->
  table_lt part first -> table_lt y (first ++ rest).
Proof.
rewrite /table_lt; elim: first part y => [|a first IH] [|b part] [|c y] //= ordered + [sized].
have [<-|_] := eqVneq b c.
  by move=> sub; case: ifP => // _; case: ifP => // _; apply: IH (path_sorted ordered) sub sized.
move=> sub; have cb : tally_le c b
  by apply: (allP (order_path_min tally_trans ordered)); rewrite (mem_subseq sub) ?mem_head.
case: (boolP (tally_le a c)) => // ac; rewrite (tally_trans ac cb); case: ifP => // ba; rewrite (tally_trans cb ba).
exact: IH (path_sorted ordered) (subseq_trans (subseq_cons _ _) sub) sized.
Qed.

(** ** Maps of tables *)

Definition on_table (g : tally -> tally) (x : table) : table := sort tally_le (map g x).

Lemma on_sorted g x : on_table g (sort tally_le x) = on_table g x.
Proof. by apply/(perm_sortP tally_total tally_trans tally_anti)/perm_map; rewrite perm_sort. Qed.

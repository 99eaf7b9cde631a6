(** * Equivalent arrays are dead together

    An array with k factors is live if it is the first k columns of an array with all the factors. A map has a list for
    each column of the image: its source column, and then the new name of each level. An OD map acts on the array with
    a constant column added, and then negates each run that has level 1 there. *)

From mathcomp Require Import all_ssreflect zify.
From OaProofs Require Import Strength Signs Tallies.

Set Implicit Arguments.
Unset Strict Implicit.

Notation array_map := (seq (seq nat)) (only parsing).

(** A run of k levels reads as 0 at place k, which is the constant column. *)
Definition entry (m : array_map) (r : run) (j : nat) : nat :=
  let column := nth [::] m j in nth 0 (behead column) (nth 0 r (head 0 column)).

Definition negated (od : bool) (k : nat) (m : array_map) (r : run) : bool := od && odd (entry m r k).

Definition image (od : bool) (k : nat) (m : array_map) (r : run) : run :=
  let negated := negated od k m r in mkseq (fun j => flip negated (entry m r j)) k.

Definition is_map (levels : seq nat) (od : bool) (k : nat) (m : array_map) : bool :=
  let s j := if j < k then nth 0 levels j else 2 in
  perm_eq (map (head 0) m) (iota 0 (k + od)) &&
  all (fun j => let column := nth [::] m j in (s (head 0 column) == s j) && perm_eq (behead column) (iota 0 (s j)))
    (iota 0 (k + od)).

(** Nothing is proved of the inverse. The checker tries it. *)
Definition inverse (m : array_map) : array_map :=
  let column i := let j := index i (map (head 0) m) in let names := behead (nth [::] m j) in
    j :: mkseq (index^~ names) (size names) in
  mkseq column (size m).

Definition swap (a b i : nat) : nat := if i == a then b else if i == b then a else i.

Lemma swapK a b : involutive (swap a b).
Proof. by move=> i; rewrite /swap; do !case: eqP; lia. Qed.

Lemma swap_inj a b : injective (swap a b).
Proof. exact/inv_inj/swapK. Qed.

Section Live.
Variables (levels : seq nat) (t : nat) (runs : seq nat).
Local Notation K := (size levels).
Local Notation s := (nth 0 levels).

Definition front (A : nat -> nat -> nat) (k : nat) : seq run := [seq mkseq (A u) k | u <- runs].

Definition live (k : nat) (P : seq run) : Prop := exists2 A, is_array levels t runs A & perm_eq (front A k) P.

Variable od : bool.
Hypothesis od_allowed : od -> all (pred1 2) levels && ~~ odd t.

(** A map of the first k columns extends to the others. *)
Lemma extend_map k m A : k <= K -> is_map levels od k m -> is_array levels t runs A ->
  exists2 A', is_array levels t runs A' & forall u (r := mkseq (A u) k),
    mkseq (A' u) k = image od k m r /\ forall j, k <= j < K -> A' u j = flip (negated od k m r) (A u j).
Proof.
move=> kK /andP[sources /allP columns] strong; have sized := perm_size sources; rewrite size_map size_iota in sized.
pose source j := if j < k + od then head 0 (nth [::] m j) else j.
pose name j l := if j < k + od then nth 0 (behead (nth [::] m j)) l else l.
have source_lt j : (source j < k + od) = (j < k + od).
  rewrite /source; case: ifP => // small; rewrite -[_ < _](mem_iota 0) -(perm_mem sources).
  by rewrite map_f ?mem_nth ?sized.
have source_inj : injective source.
  move=> i j same; have := source_lt i; rewrite same source_lt; move: same; rewrite /source.
  case: ifP => ik; case: ifP => jk // + _; rewrite -!(nth_map [::] 0 (head 0)) ?sized // => /eqP.
  by rewrite nth_uniq ?size_map ?sized ?(perm_uniq sources) ?iota_uniq // => /eqP.
have names j n : (j < k + od -> n = if j < k then s j else 2) -> perm_eq (map (name j) (iota 0 n)) (iota 0 n).
  rewrite /name; case small: (j < k + od) => [|]; [move/(_ isT)-> | by rewrite map_id].
  have /columns/andP[_ perm] : j \in iota 0 (k + od) by rewrite mem_iota.
  by rewrite -{1}(size_iota 0 (if _ then _ else _)) -(perm_size perm) -/(mkseq _ _) mkseq_nth.
have entryE u j : j < k + od -> entry m (mkseq (A u) k) j = name j (if source j < k then A u (source j) else 0).
  move=> small; rewrite /entry /name /source small; congr nth.
  by case: ltnP => ?; [rewrite nth_mkseq | rewrite nth_default ?size_mkseq].
have beyond j : k + od <= j -> source j = j /\ name j =1 id by rewrite /source /name ltnNge => ->.
have same_levels j : ~~ od -> s (source j) = s j.
  move=> /negPf iso; have [small|/beyond[-> //]] := ltnP j (k + od).
  have /columns/andP[/eqP + _] : j \in iota 0 (k + od) by rewrite mem_iota.
  by have := source_lt j; rewrite /source small; move: small; rewrite iso addn0 => -> ->.
clearbody source name; rewrite /image /negated; move: {sources columns sized} od_allowed.
case: od source_lt names entryE beyond same_levels; rewrite ?addn0 ?addn1 => source_lt names entryE beyond; last first.
  move=> same_levels _; exists (fun u j => name j (A u (source j))) => [|u].
    apply: (relabel strong (in2W source_inj)) => j /= jK; split; [| exact: same_levels | by apply: names => ->].
    by have := source_lt j; case: (ltnP j k) => [|/beyond[->]] //; lia.
  split=> [|j /andP[/beyond[-> ->]] //]; apply/eq_in_map => j; rewrite mem_iota add0n => /andP[_ jk].
  by rewrite /= entryE // source_lt jk.
(* The map has the constant column at place k, and [fold_over] has it at place K. *)
move=> _ /(_ isT)/andP[twos even]; pose place j := swap k K (source (swap k K j)).
pose moved u j := name (swap k K j) (if place j < K then A u (place j) else 0).
exists (fun u j => flip (odd (moved u K)) (moved u j)) => [|u].
  apply: (fold_over (source := place) (name := name \o swap k K)) => // [i j /swap_inj/source_inj/swap_inj //|j jK].
  split; last by apply: names => _; case: ifP => // ?; apply/esym/eqP/(all_nthP 0 twos); lia.
  have : swap k K j <= K by rewrite /swap; do !case: eqP.
  rewrite /place; move: (swap k K j) => i iK; have := source_lt i.
  by case: (ltnP i k.+1) => [_|/beyond[-> _]]; rewrite /swap; do !case: eqP; lia.
have movedE j : j <= k -> moved u (swap k K j) = entry m (mkseq (A u) k) j.
  move=> jk; rewrite entryE // /moved /place swapK.
  congr (name j); move: (source_lt j); rewrite !ltnS jk /swap; case: eqP => [->|other small]; first by rewrite !ltnn.
  have below : source j < k by lia.
  by rewrite (ltn_eqF (leq_trans below kK)) below (leq_trans below kK).
rewrite /= -(movedE k) // {1 2}/swap eqxx; split=> [|j /andP[kj jK]].
  apply/eq_in_map => j; rewrite mem_iota => /andP[_ jk]; rewrite -movedE 1?ltnW // /swap !ifN //; lia.
congr flip; have later : k < swap k K j by rewrite /swap; do !case: eqP; lia.
rewrite /moved /place; have [-> ->] := beyond _ later.
by rewrite swapK jK.
Qed.

Corollary live_image k m P : k <= K -> is_map levels od k m -> live k P -> live k (map (image od k m) P).
Proof.
move=> kK valid [A /(extend_map kK valid)[A' strong moved] same]; exists A' => //.
by rewrite /front (eq_map (fun u => (moved u).1)) (map_comp (image od k m)) perm_map.
Qed.

End Live.

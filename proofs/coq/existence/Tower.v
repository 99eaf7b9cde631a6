(** * The checker of a tower

    It goes through the tree depth first, and shows each array dead before it leaves it. docs/towers.md has the format
    and the argument. *)

From mathcomp Require Import all_ssreflect zify.
From OaProofs Require Import Strength Tallies Orbits Columns Equivalence Extensions.

Set Implicit Arguments.
Unset Strict Implicit.

Record entry := Entry {
  automorphisms : seq array_map;
  children : seq (seq nat);       (** the last column of each *)
  maps : seq (nat * array_map)    (** each with the number of the array that it is from *)
}.

(** The entries that are still to be read, and the dead arrays in the order of their listing, each with its k. *)
Definition state : Type := seq entry * seq (nat * seq run).

(** What is known of the live columns with n levels, once they lie in the orbits of the columns xs. If an orbit is
    too large to list, no more is known than before. *)
Definition narrow (moves : seq (table -> table)) (n : nat) (xs : seq table) (known : knowledge) : knowledge :=
  Knowledge
    (fun n' => if n' != n then tallies known n' else
       if orbits moves [seq [:: y] | y <- flatten xs] is Some all then flatten all else tallies known n')
    (fun n' => if n' != n then admits known n' else
       if orbits moves xs is Some all then let set := set_of all in fun x => Codes.mem (code x) set
       else admits known n').

Section Tower.
Variables (levels : seq nat) (t : nat) (od : bool).
Local Notation s := (nth 0 levels).

Definition with_column (P : seq run) (column : seq nat) : seq run := [seq rcons r.1 r.2 | r <- zip P column].

(** The columns that an entry names. Each is given by the number of its target, and by the array with it added. *)
Definition named_arrays (k first : nat) (listed : seq (seq run)) (e : entry) : seq (nat * seq run) :=
  [seq (i, nth [::] listed i) | i <- iota first (size (children e))] ++
  [seq (m.1, map (image od k.+1 m.2) (nth [::] listed m.1)) | m <- maps e].

Definition is_automorphism (k : nat) (P : seq run) (m : array_map) : bool :=
  is_map levels od k m && perm_eq (map (image od k m) P) P.

Definition is_equivalence (k : nat) (A : seq run) (m : array_map) : bool :=
  let back := inverse m in
  [&& is_map levels od k m, is_map levels od k back & map (image od k back) (map (image od k m) A) == A].

Definition adds_a_column (k : nat) (P E : seq run) : bool :=
  perm_eq (map (take k) E) P && all (fun r => (size r == k.+1) && (last 0 r < s k)) E.

Definition is_replayed (k : nat) (P : seq run) (listed : seq (seq run)) (e : entry) (named : seq (nat * seq run)) :=
  [&& all (is_automorphism k P) (automorphisms e),
      all (fun column => size column == size P) (children e),
      all (fun m => (m.1 < size listed) && is_equivalence k.+1 (nth [::] listed m.1) m.2) (maps e)
    & all (fun a => adds_a_column k P a.2) named].

(** Each column that may be live has a named or a lesser one in its orbit. With two levels, a column is admitted
    whenever its tallies are listed, so the test is left out. *)
Definition is_covered (k : nat) (P : seq run) (known : knowledge) (e : entry) (named : seq table) : bool :=
  let moves := [seq on_table (push od k P m) | m <- automorphisms e] in
  let xs := columns moves (s k) (tallies known (s k)) (tally_of (cells P) P) in
  all (is_answered moves named) (if (s k == 2) || nilp xs then xs else filter (admits known (s k)) xs).

(** P has k factors, and [remaining] more are to be added. *)
Fixpoint show_dead (remaining k : nat) (P : seq run) (known : knowledge) (now : state) : option state :=
  match remaining, now with
  | remaining.+1, (e :: entries, dead) =>
      let earlier := [seq a.2 | a <- dead & a.1 == k.+1] in
      let listed := earlier ++ map (with_column P) (children e) in
      let arrays := named_arrays k (size earlier) listed e in
      if ~~ is_replayed k P listed e arrays then None else
      let named := let cs := cells P in [seq (a.1, table_of cs (s k) a.2) | a <- arrays] in
      if ~~ is_covered k P known e (unzip2 named) then None else
      let moves := [seq on_table (pull od k P m) | m <- automorphisms e] in
      let visit i :=
        let child := nth [::] listed i in
        let still_known := narrow moves (s k) [seq a.2 | a <- named & i <= a.1] known in
        show_dead remaining k.+1 child (lift levels t k P child still_known) in
      let numbers := iota (size earlier) (size (children e)) in
      let visited := foldl (fun now i => obind (visit i) now) (Some (entries, dead)) numbers in
      omap (fun now => (now.1, rcons now.2 (k, P))) visited
  | _, _ => None
  end.

Definition tower_rules_out (N : nat) (tree : seq entry) : bool :=
  let root := nseq N [::] in
  if [&& 1 < t, t < size levels & od ==> all (pred1 2) levels && ~~ odd t] then
    if show_dead (size levels) 0 root (equal_parts root) (tree, [::]) is Some ([::], _) then true else false
  else false.

(** ** An accepted tower is a proof *)

Section Soundness.
Variable runs : seq nat.
Hypotheses (t_gt1 : 1 < t) (od_allowed : od -> all (pred1 2) levels && ~~ odd t).
Local Notation live := (live levels t runs).
Local Notation live_column := (live_column levels t runs).
Local Notation is_true_of := (is_true_of levels t runs).

Section OneEntry.
Variables (k : nat) (P : seq run) (known : knowledge) (e : entry) (named : seq table).
Hypotheses (true_of_P : is_true_of k P known) (covered : is_covered k P known e named).
Hypothesis replayed : all (is_automorphism k P) (automorphisms e).

Lemma from_named (good : table -> Prop) :
  (forall m x, m \in automorphisms e -> good x -> good (on_table (pull od k P m) x)) ->
  (forall x, live_column k P (s k) x -> x \in named -> good x) -> forall x, live_column k P (s k) x -> good x.
Proof.
move=> closed.
apply: (@least_column _ (push od k P) (automorphisms e) (s k).-1 (tallies known (s k)) (tally_of (cells P) P)).
- by move=> x x_live; have [? ? ?] := live_column_shape x_live; have [] := true_of_P x_live.
- move=> m x listed x_live; have /andP[valid auto] := allP replayed m listed.
  have [? undone] := live_automorphism od_allowed valid auto x_live; split=> // /(closed m _ listed).
  have [_ _ ordered] := live_column_shape x_live.
  by rewrite on_sorted /on_table -map_comp map_id_in // (sorted_sort tally_trans ordered).
move=> x /true_of_P[_ admitted] listed; apply: (allP covered).
by case: ifP; rewrite // mem_filter admitted.
Qed.

Lemma narrow_true xs : (forall x, live_column k P (s k) x -> x \in named -> x \in xs) ->
  is_true_of k P (narrow [seq on_table (pull od k P m) | m <- automorphisms e] (s k) xs known).
Proof.
move=> among n x x_live /=; have [listed admitted] := true_of_P x_live; case: eqP x_live => [-> x_live|] //=; split.
  case found: orbits => [all|]; last exact: (true_of_P x_live).1.
  have [start closed] := orbitsP found; suff singles : forall y, y \in x -> [:: y] \in all.
    by move=> y /singles single; apply/flattenP; exists [:: y]; rewrite ?mem_head.
  move: x x_live {listed admitted}; apply: from_named => [m x inside singles y|x /among/[apply] listed y inx].
    by rewrite mem_sort => /mapP[z /singles/(closed m _ inside) + ->].
  by apply/start/map_f/flattenP; exists x.
case found: orbits => [all|]; last exact: (true_of_P x_live).2.
have [start closed] := orbitsP found; rewrite mem_set_of; move: x x_live {listed admitted}.
by apply: (@from_named (fun x => x \in all) closed) => x /among/[apply]/start.
Qed.

End OneEntry.

Lemma live_target k P first listed e a : k < size levels -> first + size (children e) = size listed ->
  is_replayed k P listed e (named_arrays k first listed e) -> a \in named_arrays k first listed e ->
  live_column k P (s k) (table_of (cells P) (s k) a.2) -> a.1 < size listed /\ live k.+1 (nth [::] listed a.1).
Proof.
move=> kK sized /and4P[_ _ /allP equivalent /allP adds] named; have /andP[extends shaped] := adds a named.
move/(live_extension extends shaped); move: named; rewrite mem_cat => /orP[] /mapP[m + ->] /=.
  by rewrite mem_iota sized => /andP[].
by case/equivalent/andP=> small /and3P[_ back /eqP undone] /(live_image od_allowed kK back); rewrite undone.
Qed.

Definition are_dead (now : state) : Prop := forall a, a \in now.2 -> ~ live a.1 a.2.

Lemma show_dead_sound remaining k P known now later : k + remaining = size levels -> is_true_of k P known ->
  are_dead now -> show_dead remaining k P known now = Some later -> are_dead later /\ ~ live k P.
Proof.
elim: remaining k P known now later
  => // remaining IH k P known [[|e entries] dead] // later sized true_of_P all_dead /=.
set earlier := map snd _; set listed := earlier ++ _; set arrays := named_arrays _ _ _ _.
have kK : k < size levels by lia.
have counted : size earlier + size (children e) = size listed by rewrite size_cat !size_map.
case replayed: is_replayed => //=; case covered: is_covered => //=; have /and4P[autos _ _ /allP adds] := replayed.
set named := map _ arrays in covered *; set visit := (fun now i => obind _ now).
pose dead_below i := forall j, j < i -> ~ live k.+1 (nth [::] listed j).
have target i x : dead_below i -> live_column k P (s k) x -> x \in unzip2 named ->
    exists2 j, i <= j < size listed & (j, x) \in named.
  move=> below + /mapP[_ /mapP[a inside ->] /= xE];
    rewrite xE => /(live_target kK counted replayed inside)[small a_live].
  by exists a.1; [rewrite small andbT leqNgt; apply/negP => /below | apply/mapP; exists a].
have visits n now : n <= size (children e) -> foldl visit (Some (entries, dead)) (iota (size earlier) n) = Some now ->
    are_dead now /\ dead_below (size earlier + n).
  elim: n now => [|n IHn] now few.
    case=> <-; split=> // j; rewrite addn0 nth_cat => small; rewrite small.
    by have /mapP[a + ->] := mem_nth [::] small; rewrite mem_filter => /andP[/eqP<- /all_dead].
  rewrite -addn1 iotaD foldl_cat; case: foldl (IHn^~ (ltnW few)) => // before /(_ _ erefl)[before_dead below] /=.
  set i := size earlier + n in below *; case/IH=> //; first by rewrite addSnnS.
    have /adds/andP[extends _] : (i, nth [::] listed i) \in arrays.
      by rewrite mem_cat (map_f (fun i => (i, _))) // mem_iota leq_addr ltn_add2l.
    apply/(lift_true t_gt1 extends)/(narrow_true true_of_P covered autos)
      => x /(target i _ below)/[apply] -[j /andP[ij _] inside].
    by apply/mapP; exists (j, x); rewrite // mem_filter ij.
  by split=> // j; rewrite addnA addn1 ltnS leq_eqVlt => /predU1P[->|/below].
case: foldl (visits _^~ (leqnn _)) => // now /(_ _ erefl)[now_dead]; rewrite counted => below [<-].
suff P_dead : ~ live k P by split=> // a; rewrite mem_rcons => /predU1P[->|/now_dead].
case/(live_has_column kK); apply: (from_named true_of_P covered autos (good := fun=> False)) => // x.
by move=> /(target _ _ below)/[apply] -[j /andP[/leq_gtF->]].
Qed.

End Soundness.

Theorem tower runs A tree : is_array levels t runs A -> ~~ tower_rules_out (size runs) tree.
Proof.
move=> strong; rewrite /tower_rules_out; case: and3P => // -[t_gt1 _ /implyP allowed].
case shown: show_dead => [later|] //.
have [] // := show_dead_sound t_gt1 allowed (add0n _) (equal_parts_true (runs := runs) (ltnW t_gt1)) _ shown.
by move=> _ []; exists A => //; rewrite (_ : front _ _ _ = nseq (size runs) [::]) //; elim: (runs) => //= ? ? ->.
Qed.

End Tower.

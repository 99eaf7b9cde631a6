(** * The least live column of an orbit is met

    The checker has a list of tallies that holds each level of each live column. It lists the ways to use up the runs
    with such tallies, in ascending order. It passes over a start that an automorphism takes to a lesser one, and of
    the columns that are left it asks that each have a named or a lesser column in its orbit. *)

From mathcomp Require Import all_ssreflect zify.
From OaProofs Require Import Tallies Orbits.

Set Implicit Arguments.
Unset Strict Implicit.

Fixpoint fits (y free : tally) : bool :=
  match y, free with a :: y, b :: free => if Nat.leb a b then fits y free else false | _, _ => true end.

(** Each cell that has a free run is met by one of the tallies. *)
Definition reach_all (tallies : seq tally) (free : tally) : bool :=
  all (pred1 0) (foldr (pointwise (fun a b => if a is 0 then b else 0)) free tallies).

Lemma reach_allP tallies free :
  (forall i, 0 < nth 0 free i -> has (fun y => 0 < nth 0 y i) tallies) -> reach_all tallies free.
Proof.
move=> met; apply/(all_nthP 0) => i _; have := met i; elim: tallies {met} => /= [|y tallies];
  first by case: nth => // ? /(_ isT).
move: (foldr _ _ _) => rest; move: (0 < _) (has _ _) => needed later.
elim: y rest i => [|a y IH] [|b rest] [|i] //=; last exact: IH.
by case: a.
Qed.

(** The tables that go on from [start] with n of the tallies, and then with all that is left. Nothing is gained by
    passing over a start that leaves no more choice. *)
Fixpoint complete (skip : pred table) (n : nat) (tallies : seq tally) (start : table) (free : tally) : seq table :=
  if n is n.+1 then
    flatten [seq let longer := rcons start y in let rest := pointwise subn free y in
      if n is 0 then complete skip n [::] longer rest else
      let later := [seq z <- tallies | if tally_le y z then fits z rest else false] in
      if ~~ reach_all later rest then [::] else
      if skip longer then [::] else complete skip n later longer rest | y <- tallies]
  else if tally_le (last [::] start) free then [:: rcons start free] else [::].

(** The tallies of x use up the runs. *)
Definition divides (sizes : tally) (x : table) : Prop :=
  exists (cs : seq run) (part : nat -> run -> nat) (bs : seq nat),
    x = [seq map (part b) cs | b <- bs] /\ sizes = [seq \sum_(b <- bs) part b c | c <- cs].

Lemma complete_lists (skip : pred table) n tallies start free x :
  divides free x -> size x = n.+1 -> path tally_le (last [::] start) x -> (0 < n -> {subset x <= tallies}) ->
  (forall first rest, x = first ++ rest -> ~~ skip (start ++ first)) ->
    start ++ x \in complete skip n tallies start free.
Proof.
case=> cs [part [bs [-> ->]]]; rewrite size_map; elim: n bs tallies start => [|n IH] [|b bs] // tallies start [].
  move/size0nil-> => /andP[ordered _] _ _ /=.
  by rewrite (@eq_map _ _ (fun c => \sum_(i <- [:: b]) part i c) (part b)) ?ordered ?cats1 ?inE // => c;
    rewrite big_seq1.
move=> sized /andP[_ ordered] /(_ isT) listed kept; set y := map (part b) cs in ordered.
apply/flatten_mapP; exists y; first exact/listed/mem_head.
have -> : pointwise subn [seq \sum_(i <- b :: bs) part i c | c <- cs] y = [seq \sum_(i <- bs) part i c | c <- cs].
  by rewrite pointwiseE; apply: eq_map => c; rewrite big_cons addKn.
have {}IH zs : (0 < n -> {subset [seq map (part i) cs | i <- bs] <= zs}) ->
    start ++ y :: [seq map (part i) cs | i <- bs]
      \in complete skip n zs (rcons start y) [seq \sum_(i <- bs) part i c | c <- cs].
  move=> sub; rewrite -cat_rcons; apply: IH; rewrite ?last_rcons // => first rest split.
  by rewrite cat_rcons (kept _ rest) //= split.
case: n {sized} IH => [|n] IH; first exact: (IH [::]).
cbv zeta; set zs := filter _ _; have offered : {subset [seq map (part i) cs | i <- bs] <= zs}.
  move=> z later; rewrite mem_filter listed ?inE ?later ?orbT // (allP (order_path_min tally_trans ordered)) // andbT.
  by case/mapP: later => i ibs ->; elim: (cs) => //= c ? ->; rewrite ifT // (big_rem i ibs) /=; lia.
have := kept [:: y] _ erefl; rewrite cats1 => /negPf->; rewrite ifN ?IH // negbK; apply: reach_allP => c.
have [small|?] := ltnP c (size cs); last by rewrite nth_default ?size_map.
rewrite (nth_map [::]) //; apply: contraLR => /hasPn none; rewrite big1_seq // => i /andP[_ ibs].
by have := none _ (offered _ (map_f (fun i => map (part i) cs) ibs)); rewrite (nth_map [::]) // -eqn0Ngt => /eqP.
Qed.

(** How many images the search from the start of a column may try. *)
Definition effort : nat := 200.

Definition columns (moves : seq (table -> table)) (n : nat) (tallies : seq tally) (sizes : tally) : seq table :=
  complete (fun start => reaches moves (table_lt^~ start) effort start) n.-1 tallies [::] sizes.

Definition is_answered (moves : seq (table -> table)) (named : seq table) : pred table :=
  let known := set_of named in
  fun x => let wanted y := if table_lt y x then true else Codes.mem (code y) known in
    if wanted x then true else reaches moves wanted patience x.

Section Least.
Variables (I : eqType) (move : I -> tally -> tally) (gs : seq I) (n : nat) (tallies : seq tally) (sizes : tally).
Variables (live good : table -> Prop) (named : seq table).
Local Notation moves := [seq on_table (move g) | g <- gs].

Hypothesis live_shape : forall x, live x ->
  [/\ divides sizes x, size x = n.+1, sorted tally_le x & {subset x <= tallies}].
Hypothesis live_image : forall g x, g \in gs -> live x ->
  live (on_table (move g) x) /\ (good (on_table (move g) x) -> good x).
Hypothesis answered : forall x, live x -> x \in columns moves n.+1 tallies sizes -> is_answered moves named x.
Hypothesis named_good : forall x, live x -> x \in named -> good x.

(** What holds of the live named columns, and holds of a column if it holds of an image, holds of each live column. *)
Theorem least_column x : live x -> good x.
Proof.
have listed skip y : live y -> (forall first rest, y = first ++ rest -> ~~ skip first) ->
  y \in complete skip n tallies [::] sizes.
  by case/live_shape=> ? ? ordered ? ?; apply: (@complete_lists _ _ _ [::]) => //; case: (y) ordered.
pose rank y := count (table_lt^~ y) (complete pred0 n tallies [::] sizes).
have [r] := ubnP (rank x); elim: r x => // r IH x; rewrite ltnS => low x_live.
pose answers y := live y /\ (good y -> good x).
have answers_image g y : g \in gs -> answers y -> answers (on_table (move g) y).
  by move=> gg [/(live_image gg)[? back] ?]; split; auto.
have lesser y : answers y -> table_lt y x -> good x.
  move=> [y_live back] yx; apply/back/IH => //; apply: leq_trans low.
  rewrite /rank !(permP (perm_to_rem (listed pred0 y y_live (fun _ _ _ => isT)))) /= yx table_lt_irreflexive ltnS.
  by apply: sub_count => z /table_lt_trans; apply.
pose skip start := reaches moves (table_lt^~ start) effort start.
have [/hasP[j _ skipped]|/hasPn kept] := boolP (has (fun j => skip (take j x)) (iota 0 (size x).+1)).
  pose part_of p := size p = size (take j x) /\ exists2 y, answers y & subseq p y.
  have [||p [sized [y y_answers sub]] less] := reachesP (kept := part_of) _ _ skipped.
  - move=> g p gg [sized [y y_answers sub]]; split; first by rewrite size_sort size_map.
    by exists (on_table (move g) y); [apply: answers_image | apply/(subseq_sort tally_total tally_trans)/map_subseq].
  - by split=> //; exists x; rewrite ?take_subseq.
  have [_ _ ordered _] := live_shape y_answers.1.
  by apply: (lesser y y_answers); rewrite -(cat_take_drop j x) (lesser_part _ ordered sub).
have /(answered x_live) : x \in columns moves n.+1 tallies sizes.
  apply: listed => // first rest split; rewrite -(take_size_cat rest (erefl (size first))) -split.
  by apply: kept; rewrite mem_iota ltnS split size_cat leq_addr.
have found y : answers y -> (if table_lt y x then true else Codes.mem (code y) (set_of named)) -> good x.
  by move=> y_answers; case: ifP => [/(lesser y y_answers)|_] //;
    rewrite mem_set_of => /(named_good y_answers.1)/y_answers.2.
have itself : answers x by [].
rewrite /is_answered; case: ifP => [/(found x itself) //|_].
by case/(reachesP answers_image itself) => y /found.
Qed.

End Least.

(** * Orbits of tables *)

From Coq Require Import BinNums.
From Coq Require FSetPositive.
From mathcomp Require Import all_ssreflect zify.
From OaProofs Require Import Tallies.

Set Implicit Arguments.
Unset Strict Implicit.

(** ** Sets of tables

    A table is kept as a binary number, in which a count n is n ones and a zero. A tally ends with the count 0, and its
    other counts are raised by one. *)

Module Codes := FSetPositive.PositiveSet.

Definition code (x : table) : positive := foldr (fun y p => foldr (fun n p => xI (iter n xI (xO p))) (xO p) y) xH x.

Lemma code_inj : injective code.
Proof.
have unary n m p q : iter n xI (xO p) = iter m xI (xO q) -> n = m /\ p = q.
  by elim: n m => [|n IH] [|m] //= [] // /IH[->].
elim=> [|y x IH] [|z x'] //=; [by case: z | by case: y | elim: y z => [|n y IHy] [|m z] //= []].
  by move/IH->.
by case/unary=> -> /IHy[-> ->].
Qed.

Definition set_of (xs : seq table) : Codes.t := foldr (fun x => Codes.add (code x)) Codes.empty xs.

Lemma mem_set_of x xs : Codes.mem (code x) (set_of xs) = (x \in xs).
Proof.
elim: xs => [|y xs IH]; first exact: Codes.mem_Leaf.
rewrite inE -IH; apply/idP/predU1P => [/Codes.add_spec[/code_inj->|]|known]; [by left | by right |].
by apply/Codes.add_spec; case: known => [->|]; [left | right].
Qed.

(** ** All of an orbit *)

Fixpoint close (moves : seq (table -> table)) (fuel : nat) (waiting found : seq table) (seen : Codes.t) :=
  match waiting, fuel with
  | [::], _ => Some found
  | _, 0 => None
  | x :: waiting, fuel.+1 =>
      let c := code x in
      if Codes.mem c seen then close moves fuel waiting found seen
      else close moves fuel ([seq g x | g <- moves] ++ waiting) (x :: found) (Codes.add c seen)
  end.

(** How many steps a search of an orbit may take. *)
Definition patience : nat := 2000 * 2000.
Global Opaque patience.

Definition orbits (moves : seq (table -> table)) (xs : seq table) : option (seq table) :=
  close moves patience xs [::] Codes.empty.

Lemma orbitsP (I : eqType) (move : I -> table -> table) (gs : seq I) xs all : orbits (map move gs) xs = Some all ->
  {subset xs <= all} /\ forall g x, g \in gs -> x \in all -> move g x \in all.
Proof.
rewrite /orbits -[Codes.empty]/(set_of [::]); set found : seq table := [::].
have : {subset xs <= found ++ xs} /\ forall g x, g \in gs -> x \in found -> move g x \in found ++ xs by split.
elim: patience {2 3 4}xs found => [|fuel IH] [|x waiting] found //=; try by rewrite cats0 => + [<-].
move=> [start closed]; rewrite mem_set_of; case: ifP => known.
  have same y : y \in found ++ x :: waiting -> y \in found ++ waiting
    by rewrite !mem_cat inE; case: eqP => [->|]; rewrite ?known.
  by apply: IH; split=> [y /start/same|g y gg /(closed g _ gg)/same].
have more y : y \in found ++ x :: waiting -> y \in (x :: found) ++ [seq g x | g <- map move gs] ++ waiting.
  by rewrite !mem_cat !inE => /or3P[]->; rewrite ?orbT.
apply: (IH _ (x :: found)); split=> [y /start/more //|g y gg /predU1P[->|/(closed g _ gg)/more //]].
by rewrite !mem_cat -map_comp (map_f (fun g => move g x)) ?orbT.
Qed.

(** ** A search in an orbit

    It goes on from the least table that is waiting, and so comes early to the lesser ones. *)

Fixpoint insert (x : table) (xs : seq table) : seq table :=
  if xs is y :: later then if table_lt y x then y :: insert x later else x :: xs else [:: x].

Section Search.
Variables (moves : seq (table -> table)) (wanted : pred table).

Fixpoint explore (fuel : nat) (x : table) (untried : seq (table -> table)) (waiting : seq table) (seen : Codes.t) :=
  match fuel, untried, waiting with
  | fuel.+1, g :: untried, _ =>
      let y := g x in
      if wanted y then true else let c := code y in
      if Codes.mem c seen then explore fuel x untried waiting seen
      else explore fuel x untried (insert y waiting) (Codes.add c seen)
  | fuel.+1, [::], y :: waiting => explore fuel y moves waiting seen
  | _, _, _ => false
  end.

Definition reaches (fuel : nat) (x : table) : bool := explore fuel x moves [::] Codes.empty.

End Search.

Lemma reachesP (I : eqType) (move : I -> table -> table) (gs : seq I) (kept : table -> Prop) wanted fuel x :
  (forall g y, g \in gs -> kept y -> kept (move g y)) -> kept x ->
  reaches (map move gs) wanted fuel x -> exists2 y, kept y & wanted y.
Proof.
move=> closed; rewrite /reaches; set waiting : seq table := [::].
have : forall y, y \in waiting -> kept y by [].
have : {subset gs <= gs} by [].
elim: fuel x {1 4}gs waiting Codes.empty => // fuel IH x [|g untried] waiting seen sub all_kept x_kept /=.
  case: waiting all_kept => // y waiting all_kept; apply: IH => //; last exact/all_kept/mem_head.
  by move=> z later; apply: all_kept; rewrite inE later orbT.
have next := closed g x (sub g (mem_head _ _)) x_kept; case: ifP => [|_]; first by exists (move g x).
have {}sub : {subset untried <= gs} by move=> h later; apply: sub; rewrite inE later orbT.
case: ifP => _; apply: IH => // y; suff -> : y \in insert (move g x) waiting = (y \in move g x :: waiting).
  by case/predU1P=> [->|/all_kept].
by elim: (waiting) => //= z zs IHz; case: ifP; rewrite // !inE IHz inE orbCA.
Qed.

(** * What it means that an orthogonal array exists

    This file holds definitions and statements and no proof. With [mixed_feasible] and [level_count] of Statement.v, it
    is all that a reader has to audit for a theorem that an array exists, or does not. The checker need not be read.

    Notation: [:: 3; 2; 2] is a list, and n%:R is the natural number n as a rational. *)

From mathcomp Require Import all_ssreflect ssralg rat.
From OaProofs Require Import Statement.

(** An array with these level counts, strength t and N runs is a feasible point of the LP whose entries are whole
    numbers: f x says how often the run x occurs. *)
Definition array_exists (levels : seq nat) (t N : nat) : Prop :=
  exists f : mixed_run (level_count levels) -> nat, mixed_feasible N%:R t (fun x => (f x)%:R)%R.

Definition no_array (levels : seq nat) (t N : nat) : Prop := ~ array_exists levels t N.

Definition no_array_below (levels : seq nat) (t bound : nat) : Prop := forall N, 0 < N < bound -> no_array levels t N.

(** A certificate has the keys "levels" and "strength", one of the keys "runs" and "lowerBound", and its evidence. *)
Inductive denial := Runs (N : nat) | LowerBound (bound : nat).

(** A checker is sound if whatever it accepts is true. Checker.v defines one, and proves this of it. *)
Definition sound {evidence : Type} (accepts : seq nat -> nat -> denial -> evidence -> bool) : Prop :=
  forall levels t denied why, accepts levels t denied why = true ->
  match denied with
  | Runs N => no_array levels t N
  | LowerBound bound => no_array_below levels t bound
  end.

(** The definition is not empty: there is an OA(4, 3, 2, 2), and an array with mixed levels. *)

Definition Array_of_4_runs : Prop := array_exists [:: 2; 2; 2] 2 4.

Definition Array_of_12_runs : Prop := array_exists [:: 3; 2; 2; 2; 2] 2 12.

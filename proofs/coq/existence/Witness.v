(** * Arrays that exist

    Coq counts the margins of a list of runs. If they are right, the list is a whole-number point of the LP. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum rat.
From OaProofs Require Import Statement StatementExistence.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.

(** Each level of a factor has an equal share of the runs, and those runs have strength t - 1 on the later factors. *)
Fixpoint balanced (levels : seq nat) (t : nat) (runs : seq (seq nat)) : bool :=
  if (levels, t) is (s :: later, t'.+1) then
    balanced later t (map behead runs) &&
    all (fun l => let some := [seq behead r | r <- runs & head 0 r == l] in
                  (s * size some == size runs) && balanced later t' some) (iota 0 s)
  else true.

Definition evidence : Type := seq (seq nat).

Definition check (levels : seq nat) (t N : nat) (runs : evidence) : bool :=
  [&& size runs == N, all (fun r => all2 ltn r levels) runs & balanced levels t runs].

Lemma balanced_margin levels t runs (S : pred nat) (a : nat -> nat) (factors := [seq i <- iota 0 (size levels) | S i]) :
  balanced levels t runs -> size factors <= t -> all (fun i => a i < nth 0 levels i) factors ->
  \prod_(i <- factors) nth 0 levels i * count (fun r => all (fun i => nth 0 r i == a i) factors) runs = size runs.
Proof.
rewrite {}/factors; elim: levels t runs S a => [|s later IH] t runs S a.
  by rewrite big_nil mul1n count_predT.
rewrite -[size (s :: _)]/(1 + size later) iotaD add0n (iotaDl 1 0) filter_cat filter_map.
set others := filter _ (iota 0 (size later)).
have shift r : all (fun i => nth 0 r i == a i) (map (addn 1) others)
             = all (fun i => nth 0 (behead r) i == a i.+1) others.
  by rewrite all_map; apply: eq_all => i; rewrite /= nth_behead.
case: t => [_|t /andP[whole parts]].
  by rewrite leqn0 => /nilP-> _; rewrite big_nil mul1n count_predT.
rewrite /=; case: (S 0); rewrite /= size_map all_map ?big_cons big_map => few; last first.
  move=> fits; rewrite -(size_map behead) -(IH _ _ _ _ whole few fits) count_map.
  by congr (_ * _); apply: eq_count => r; apply: shift.
case/andP=> small fits; have /(allP parts)/andP[/eqP<- part] : a 0 \in iota 0 s by rewrite mem_iota.
rewrite -(IH _ _ _ _ part few fits) -mulnA count_map count_filter.
by congr (_ * (_ * _)); apply: eq_count => r; rewrite shift nth0 andbC.
Qed.

Theorem check_sound levels t N runs : check levels t N runs = true -> array_exists levels t N.
Proof.
case/and3P=> /eqP<- /allP fits counted; pose point := mixed_run (level_count levels).
pose is_run (x : point) r := [forall i : 'I_(size levels), nth 0 r i == x i].
exists (fun x => count (is_run x) runs); split=> [x|S a St]; first exact: ler0n.
have cells : 0 < \prod_(i in S) level_count levels i by rewrite prodn_gt0 // => i; apply: leq_trans (ltn_ord (a i)).
pose inS n := n \in map val (enum S); pose level n := if insub n is Some i then a i : nat else 0.
have levelE i : level (val i) = a i by rewrite /level valK.
have listed : [seq n <- iota 0 (size levels) | inS n] = map val (enum S).
  rewrite -val_enum_ord filter_map enumT; congr map; apply: eq_filter => i.
  by rewrite /= /inS (mem_map val_inj) mem_enum.
have := @balanced_margin levels t runs inS level counted; rewrite /= listed size_map -cardE St big_map big_enum.
have -> : all (fun n => level n < nth 0 levels n) (map val (enum S)) by apply/allP => _ /mapP[i _ ->]; rewrite levelE.
move=> /(_ (leqnn t) isT)<-; rewrite natrM mulrC mulKf ?pnatr_eq0 -?lt0n // /mixed_margin -natr_sum; congr _%:R%R.
under eq_bigr do rewrite -sum1_count big_mkcond.
rewrite exchange_big -sum1_count [RHS]big_mkcond /=; apply: eq_big_seq => r /fits; rewrite all2E => /andP[/eqP sized].
move=> /(all_nthP (0, 0)) below; have small (i : 'I_(size levels)) : nth 0 r i < level_count levels i.
  by have := below i; rewrite nth_zip // size_zip sized minnn; apply.
pose x : point := [ffun i => Ordinal (small i)]; have xE i : x i = nth 0 r i :> nat by rewrite ffunE.
have only y : is_run y r = (y == x).
  by apply/forallP/eqP => [same|-> i]; [apply/ffunP => i; apply/ord_inj; rewrite xE (eqP (same i)) | rewrite xE].
have others y : y != x -> (if mixed_agree S y a then if is_run y r then 1 else 0 else 0) = 0.
  by rewrite only => /negPf->; case: ifP.
rewrite big_mkcond (bigD1 x) //= only eqxx (big1 _ _ _ others) addn0 all_map; congr (if _ then _ else _).
by apply/forall_inP/allP => same i; have := same i; rewrite mem_enum /= levelE -xE.
Qed.

Theorem array_of_4_runs : Array_of_4_runs.
Proof. exact: (@check_sound _ _ _ [:: [:: 0; 0; 0]; [:: 0; 1; 1]; [:: 1; 0; 1]; [:: 1; 1; 0]]). Qed.

Theorem array_of_12_runs : Array_of_12_runs.
Proof.
exact: (@check_sound _ _ _
  [:: [:: 0; 0; 1; 0; 1]; [:: 0; 0; 1; 1; 0]; [:: 0; 1; 0; 0; 1]; [:: 0; 1; 0; 1; 0];
      [:: 1; 0; 0; 1; 1]; [:: 1; 0; 1; 0; 0]; [:: 1; 1; 0; 0; 0]; [:: 1; 1; 1; 1; 1];
      [:: 2; 0; 0; 0; 1]; [:: 2; 0; 0; 1; 0]; [:: 2; 1; 1; 0; 0]; [:: 2; 1; 1; 1; 1]]).
Qed.

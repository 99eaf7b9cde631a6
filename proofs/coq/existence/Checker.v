(** * The checker of a certificate, and its soundness

    A certificate has cases. Each lists some N, and gives a reason why no array has those. docs/find.md has the
    format. The checker asks all that the one in C# does, even where the proof does not need it, so that they agree. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrZ zify.
From OaProofs Require Import StatementExistence Strength Points Effects Delsarte Tower.

Set Implicit Arguments.
Unset Strict Implicit.

Inductive reason :=
  | Rao (bound : Z)
  | Delsarte (multipliers : seq (seq nat * Z))
  | Tower (od : bool) (order : seq nat) (tree : seq entry)
  | Fix (factor : nat) (why : reason)
  | Divisors (divisors : seq nat) (why : reason).

Definition evidence : Type := seq (seq Z * reason).

Fixpoint rules_out (levels : seq nat) (t : nat) (Ns : seq Z) (why : reason) : bool :=
  match why with
  | Rao bound => (bound == rao_bound levels t) && all (Z.ltb^~ bound) Ns
  | Delsarte multipliers => delsarte_rules_out levels t Ns multipliers
  | Tower od order tree =>
      if Ns is [:: N] then perm_eq order levels && tower_rules_out order t od (Z.to_nat N) tree else false
  | Fix factor why =>
      let others := [seq nth 0 levels i | i <- iota 0 (size levels) & i != factor] in
      let shares := [seq Z.div N (Z.of_nat (nth 0 levels factor)) | N <- Ns] in
      [&& 0 < t, factor < size levels & rules_out others t.-1 shares why]
  | Divisors divisors why =>
      let kept := [seq d <- divisors | 1 < d] in
      [&& all2 dvdn divisors levels, t <= size kept & rules_out kept t Ns why]
  end.

(** The N that are denied, and that divisibility does not rule out. *)
Definition open_runs (divisor : Z) (denied : denial) : seq Z :=
  match denied with
  | Runs N => let N := Z.of_N (bin_of_nat N) in if Z.eqb (Z.modulo N divisor) Z0 then [:: N] else [::]
  | LowerBound bound =>
      [seq Z.mul (Z.of_nat i) divisor | i <- iota 1 (Z.to_nat (Z.div (Z.pred (Z.of_N (bin_of_nat bound))) divisor))]
  end.

Definition check (levels : seq nat) (t : nat) (denied : denial) (cases : evidence) : bool :=
  let divisor := divisor levels t in
  let listed := flatten (unzip1 cases) in
  [&& all (leq 2) levels && (t <= size levels) && Z.ltb Z0 divisor,
      all (fun N => Z.ltb Z0 N && Z.eqb (Z.modulo N divisor) Z0) listed,
      all (mem listed) (open_runs divisor denied)
    & all (fun case => rules_out levels t case.1 case.2) cases].

Lemma rules_out_sound levels t runs A Ns why :
  is_array levels t runs A -> 0 < size runs -> rules_out levels t Ns why -> Z.of_nat (size runs) \notin Ns.
Proof.
elim: why levels t runs A Ns => [bound|multipliers|od order tree|factor why IH|divisors why IH];
  move=> levels t runs A Ns strong some /=.
- by case/andP=> /eqP-> /allP below; apply/negP => /below; have := rao strong some; lia.
- exact: (delsarte strong).
- case: Ns => [|N []] // /andP[/(perm_iotaP 0)[chosen listed ->]]; rewrite inE; apply: contraL => /eqP<-.
  rewrite Nat2Z.id; apply/tower/(select_factors strong); first by rewrite (perm_uniq listed) iota_uniq.
  by rewrite (perm_all _ listed); apply/allP => i; rewrite mem_iota.
- case: t strong => // t strong /and3P[_ known]; have positive := levels_gt0 strong known.
  have [sized /select_factors rest] := fix_level strong known positive.
  move/(IH _ _ _ _ _ (rest _ (filter_uniq _ (iota_uniq _ _)) _)) => ruled_out;
    apply: contra (ruled_out _ _) => [inside||].
  + by apply/mapP; exists (Z.of_nat (size runs)); rewrite // sized Nat2Z.inj_mul Z.mul_comm Z.div_mul //; lia.
  + by apply/allP => i; rewrite mem_filter mem_iota.
  by move: some; rewrite sized muln_gt0 => /andP[].
rewrite all2E => /and3P[/andP[/eqP sized /(all_nthP (0, 0)) divides] _].
rewrite -(mkseq_nth 0 divisors) filter_map; apply: IH some; apply: select_factors.
- apply: (merge_levels strong) => i small.
  by have := divides i; rewrite nth_zip // size_zip sized minnn; apply.
- exact/filter_uniq/iota_uniq.
by apply/allP => i; rewrite mem_filter mem_iota sized => /andP[].
Qed.

Theorem check_sound : sound check.
Proof.
move=> levels t denied cases /and4P[/andP[/andP[several tk] positive] /allP nonzero /allP listed reasons].
have binary n : Z.of_N (bin_of_nat n) = Z.of_nat n by have := bin_of_natK n; lia.
have ruled_out N : (Z.divide (divisor levels t) (Z.of_nat N) -> Z.of_nat N \in open_runs (divisor levels t) denied) ->
    no_array levels t N.
  move=> open /(array_of_point (sub_all (fun s => @ltnW 1 s) several) tk)[runs [A [sized strong]]].
  rewrite -sized in open; have /open/listed inside := divisibility strong.
  have some : 0 < size runs by case/andP: (nonzero _ inside); lia.
  elim: (cases) reasons inside => //= case others IH /andP[/(rules_out_sound strong some)/negPf excluded /IH].
  by rewrite mem_cat excluded.
case: denied {listed} ruled_out => [N|bound] ruled_out => [|N below]; apply: ruled_out => -[q multiple] /=;
  rewrite binary.
  by rewrite multiple Z_mod_mult mem_head.
apply/mapP; exists (Z.to_nat q); last by nia.
have : Z.le q (Z.div (Z.pred (Z.of_nat bound)) (divisor levels t)) by apply: Z.div_le_lower_bound; lia.
by rewrite mem_iota; move: (Z.div _ _) => most; nia.
Qed.

(** * The largest entries of the projector, and their ties

    Two runs that differ at a factor j have at most the entry of two that differ at j alone, and that entry falls as
    the level count of j grows. So G^LP sends a move of one factor to a move of a factor with as many levels, or to a
    tie with such a move. Ties need two-level factors, and t = k - 1 or an even t. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum rat zify.
From OaProofs Require Import Statement Counting Hamming Lemma4 ProjectorEntries.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.

(** If |c| <= a, the symmetric function of c is at most that of a, term by term. So a tie is a tie in every term. *)
Lemma elementary_tie (I : finType) (A : {set I}) (c a : I -> rat) t : 0 < t <= #|A| ->
  {in A, forall i, 0 < `|c i| <= a i}%R -> elementary A c t = elementary A a t ->
  (forall S : {set I}, S \subset A -> #|S| = t -> 0 < \prod_(i in S) c i)%R /\ {in A, forall i, `|c i| = a i}%R.
Proof.
move=> range bound /esym/eqP; rewrite -subr_eq0 -sumrB => /eqP/psumr_eq0P tie.
have le_terms (S : {set I}) : S \subset A -> (0 < \prod_(i in S) `|c i| <= \prod_(i in S) a i)%R.
  move=> /subsetP SA; rewrite prodr_gt0 ?ler_prod // => i /SA/bound/andP[] // _ ->.
  by rewrite normr_ge0.
have term (S : {set I}) : S \subset A -> #|S| = t -> (\prod_(i in S) c i = \prod_(i in S) a i)%R.
  move=> SA St; apply/esym/subr0_eq/tie; last by rewrite SA St /=.
  move=> T /andP[/le_terms/andP[_ le] _]; rewrite subr_ge0 (le_trans _ le) //.
  by rewrite -normr_prod ler_norm.
split=> [S SA St|i iA]; first by rewrite term //; case/andP: (le_terms S SA); apply: lt_le_trans.
have [||S []] := @set_between _ [set i] A t; rewrite ?sub1set ?cards1 // => iS SA St.
have /andP[rest_gt0 rest] := le_terms (S :\ i) (subset_trans (subD1set S i) SA).
have /andP[c_gt0 ca] := bound i iA; apply/eqP; rewrite eq_le ca /= -subr_ge0 -(pmulr_lge0 _ rest_gt0) mulrBl subr_ge0.
rewrite -(big_setD1 _ (F := fun i => `|c i|%R) iS) /= -[X in (_ <= X)%R]normr_prod term // (le_trans _ (ler_norm _)) //.
by rewrite (big_setD1 i iS) /= -subr_ge0 -mulrBr mulr_ge0 ?subr_ge0 // (le_trans _ ca).
Qed.

Section Ties.
Variables (k : nat) (s : 'I_k -> nat) (t : nat).
Hypothesis s_gt1 : forall i, 1 < s i.
Hypothesis strength : 0 < t < k.
Implicit Types (x y u v : mixed_run s) (i j : 'I_k).

(** What it takes for u and v to have the entry of two runs that differ at j alone. *)
Definition tie j u v := [/\ u j != v j, forall i, i != j -> u i != v i -> s i = 2
  & forall S : {set 'I_k}, S \subset [set~ j] -> #|S| = t -> (0 < effect S u v)%R].

Lemma contrast_same u v i : u i = v i -> contrast u v i = ((s i).-1%:R)%R.
Proof. by rewrite /contrast => ->; rewrite eqxx -subn1 natrB // ltnW. Qed.

Theorem largest_entry x i l u v j : l != x i -> u j != v j -> s i <= s j ->
  projector t u v = projector t (move x i l) x -> s j = s i /\ tie j u v.
Proof.
move=> moved differ ij; pose a m := (s (tperm i j m)).-1; pose b m := if u m == v m then (s m).-1 else 1.
have norm m : (`|contrast u v m| = (b m)%:R)%R.
  by rewrite /b; have [/contrast_same->|/contrast_differ->] := eqVneq (u m) (v m); rewrite ?normr_nat ?normrN1.
have chain m : m != j -> [/\ 0 < b m, b m <= (s m).-1 & (s m).-1 <= a m].
  rewrite /a /b; case: (u m == v m); move: (s_gt1 m) ij; clear; case: tpermP => [->|->|_ _]; rewrite ?eqxx //.
  1-4: by move=> ? ? _; split; lia.
have -> : projector t (move x i l) x = elementary [set~ j] (fun m => (a m)%:R%R) t.
  rewrite (@projector_entry _ _ _ _ _ i) ?move_at //; apply: (elementary_perm (p := tperm i j)) => m.
    by rewrite !inE (canF_eq (tpermK i j)) tpermL.
  by rewrite !inE => mj; rewrite contrast_same // move_off // (canF_eq (tpermK i j)) tpermL.
rewrite (projector_entry t differ).
case/elementary_tie=> [|m|positive sharp].
- by rewrite cardsC1 card_ord; move: strength; clear; lia.
- by rewrite !inE norm ltr0n ler_nat => /chain[-> /leq_trans]; apply.
have {}sharp m : m != j -> b m = a m by rewrite -in_setC1 => /sharp/eqP; rewrite norm eqr_nat => /eqP.
split; last split=> // m mj differ_m.
  have [-> //|other] := eqVneq i j; have [_] := chain i other.
  by rewrite sharp // /a tpermL; move: (s_gt1 i) ij; clear; lia.
by have [_ _] := chain m mj; rewrite -sharp // /b (negPf differ_m); move: (s_gt1 m); clear; lia.
Qed.

(** Let E be the factors other than j at which u and v differ. Every term of a tie is positive, so every t-set meets E
    evenly. Hence no t-set can swap a factor in E for one outside it. *)
Theorem tie_cases j u v (d := dist u v) : tie j u v ->
  d <= 1 \/ 2 < d <= two_level_count s + 1 /\ (t + 1 = k \/ ~~ odd t /\ d = k).
Proof.
case=> differ two positive; pose E := [set i | u i != v i] :\ j.
have dE : d = #|E| + 1 by rewrite /d /dist (cardsD1 j) inE differ addnC.
have [E0|[i iE]] := set_0Vmem E; [by left; rewrite dE E0 cards0 | right].
have even (S : {set 'I_k}) : S \subset [set~ j] -> #|S| = t -> ~~ odd #|S :&: E|.
  move=> Sj; have rest : (0 < \prod_(m in S :\: E) contrast u v m)%R.
    apply: prodr_gt0 => m /setDP[/(subsetP Sj)]; rewrite !inE => -> /negPn/eqP/contrast_same->.
    by rewrite ltr0n ltn_predRL.
  have sign m : m \in S :&: E -> contrast u v m = (-1)%R by rewrite !inE => /and3P[_ _ /contrast_differ].
  move/(positive _ Sj); rewrite /effect (big_setID E) /= (pmulr_lgt0 _ rest) (eq_bigr _ sign).
  by rewrite prodr_const -signr_odd signr_gt0.
have Ej : E \subset [set~ j] by rewrite /E setDE subsetIr.
have cardj : #|[set~ j]| = k.-1 by rewrite cardsC1 card_ord.
have E_two : #|E| <= two_level_count s.
  by apply/subset_leq_card/subsetP => m; rewrite !inE => /andP[mj /(two _ mj)->].
have E_gt1 : 1 < #|E|.
  have [||S []] := @set_between _ [set i] [set~ j] t; rewrite ?sub1set ?cards1 ?(subsetP Ej) //.
    by rewrite cardj; move: strength; clear; lia.
  move=> iS Sj /(even _ Sj); have : 0 < #|S :&: E| by apply/card_gt0P; exists i; rewrite inE iS.
  by have := subset_leq_card (subsetIr S E); clear; lia.
split; first by rewrite dE; move: E_two E_gt1; clear; lia.
have [|low] := eqVneq (t + 1) k; [by left | right].
have [jE|/subsetPn[m mj mE]] := boolP ([set~ j] \subset E).
  have [|S [_ Sj St]] := @set_between _ set0 [set~ j] t (sub0set _).
    by rewrite cards0 cardj; move: strength; clear; lia.
  split; first by have := even S Sj St; rewrite (setIidPl (subset_trans Sj jE)) St.
  by move: (subset_leq_card jE) (subset_leq_card Ej) strength; rewrite dE cardj; clear; lia.
have im : i != m by apply: contraNneq mE => <-.
have [||S []] := @set_between _ [set i] ([set~ j] :\ m) t; rewrite ?sub1set ?cards1.
- by rewrite in_setD1 im (subsetP Ej).
- by move: cardj strength low; rewrite (cardsD1 m) mj; move: #|_| => n; clear; lia.
rewrite subsetD1 => iS /andP[Sj mS] St; have := even S Sj St.
have -> : #|S :&: E| = #|(m |: (S :\ i)) :&: E|.+1.
  rewrite (cardsD1 i) inE iS iE; congr _.+1; apply: eq_card => n; rewrite in_setD1 !in_setI in_setU1 andbA.
  by have [->|_] := eqVneq n m; [rewrite (negPf mE) !andbF | rewrite (in_setD1 n S)].
move=> /= /negP[]; apply: even; first by rewrite subUset sub1set mj (subset_trans (subD1set S i)).
by rewrite cardsU1 in_setD1 (negPf mS) andbF -St (cardsD1 i S) iS.
Qed.

Variable g : {perm mixed_run s}.
Hypothesis kept : keeps (projector t) g.

(** A move of factor i leaves the relation for s i, so its image differs at a factor with at least as many levels. *)
Let move_step x i l : l != x i -> keeps (differ_below (s i)) g -> exists j, s j = s i /\ tie j (g (move x i l)) (g x).
Proof.
move=> moved below; have /forall_inPn[j ij differ] : ~~ differ_below (s i) (g (move x i l)) (g x).
  by rewrite below; apply: contra moved => /differ_belowP/(_ i (leqnn _))<-; rewrite move_at.
by exists j; apply: largest_entry moved differ ij (kept _ _).
Qed.

(** The induction takes the level counts in rising order. *)
Theorem keeps_differ_below n : keeps (differ_below n) g.
Proof.
elim: n => [|n IH]; apply: keeps_rel => x y /differ_belowP same; apply/differ_belowP => m nm.
  by rewrite (_ : x = y) //; apply/ffunP => i; apply: same.
apply: (walk (P := fun z => g z m = g y m) (y := y)) => // z i l differ <-.
have [->|moved] := eqVneq l (z i); first by rewrite move_id.
have /predU1P[si|few] : (s i == n) || (s i < n) by rewrite -leq_eqVlt leqNgt; apply: contra differ => /same->.
  have [|j [sj [_ two _]]] := move_step moved; first by rewrite si.
  apply: contraTeq nm; rewrite -leqNgt -si; have [-> _|mj /(two _ mj)->] := eqVneq m j; by rewrite ?sj.
apply: (differ_belowP n _ _ _) (ltnW nm); rewrite IH; apply/differ_belowP => j nj.
by rewrite move_off //; apply: contraTneq nj => ->; rewrite -ltnNge.
Qed.

Theorem move_image x i l : l != x i -> exists j, s j = s i /\ tie j (g (move x i l)) (g x).
Proof. by move=> moved; apply: move_step moved (keeps_differ_below _). Qed.

(** A move of a two-level factor changes no factor that has more levels. *)
Corollary two_level_move x i l j : s i = 2 -> 2 < s j -> g (move x i l) j = g x j.
Proof.
move=> two; apply/differ_belowP; rewrite keeps_differ_below; apply/differ_belowP => m many.
by rewrite move_off //; apply: contraTneq many => ->; rewrite two.
Qed.

Corollary near_image x y (d := dist (g x) (g y)) : near x y ->
  d <= 1 \/ 2 < d <= two_level_count s + 1 /\ (t + 1 = k \/ ~~ odd t /\ d = k).
Proof.
rewrite {}/d => /nearP[->|[i [l [moved ->]]]]; first by left; rewrite dist_self.
by have [j [_ /tie_cases]] := move_image moved.
Qed.

(** Where there is no room for a tie, G^LP keeps the Hamming graph. *)
Corollary keeps_hamming_graph :
  (t + 1 = k -> 2 < k -> two_level_count s <= 1) -> (~~ odd t -> t + 2 <= k -> two_level_count s + 2 <= k) ->
  keeps (@near k s) g.
Proof.
move=> top even; apply: keeps_rel => x y /near_image.
by rewrite /near; move: (dist _ _) (dist_max (g x) (g y)) top even strength; clear; lia.
Qed.

End Ties.

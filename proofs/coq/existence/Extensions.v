(** * The live columns of an array

    A column of an array P with k factors is live if some array with all the factors starts with P, and has it as a
    later column. This file shows what the checker needs of them: how automorphisms move them, that adding one gives a
    live array, and that their levels are lifts of those of the parent's live columns. *)

From mathcomp Require Import all_ssreflect zify.
From OaProofs Require Import Strength Signs Tallies Lifts Columns Equivalence.

Set Implicit Arguments.
Unset Strict Implicit.

(** The table of the last column of E, which has n levels. *)
Definition table_of (cs : seq run) (n : nat) (E : seq run) : table :=
  sort tally_le [seq tally_of [seq rcons c b | c <- cs] E | b <- iota 0 n].

(** What an automorphism does to a level of a column, and how to undo that. Where it negates the runs of a cell, the
    level gets those that it did not have. *)
Section Automorphism.
Variables (od : bool) (k : nat) (P : seq run) (m : array_map).

Definition exchange (cs : seq run) : tally -> tally :=
  let negations := [seq (negated od k m c, count_mem c P) | c <- cs] in
  if has fst negations then pointwise (fun cell a => if cell.1 : bool then cell.2 - a else a) negations else id.

Definition push : tally -> tally :=
  let cs := cells P in let exchange := exchange cs in let move := regroup (map (image od k m) cs) cs in
  fun y => move (exchange y).

Definition pull : tally -> tally :=
  let cs := cells P in let exchange := exchange cs in let move := regroup cs (map (image od k m) cs) in
  fun y => exchange (move y).

Lemma exchangeE cs f : exchange cs (map f cs) = [seq if negated od k m c then count_mem c P - f c else f c | c <- cs].
Proof.
rewrite /exchange has_map; case: ifPn => [_|/hasPn none]; first exact: pointwiseE.
by apply/eq_in_map => c /none/negPf/=->.
Qed.

End Automorphism.

(** What the checker knows of an array's live columns with n levels: a list of tallies that holds each of their levels,
    and a test that they pass. *)
Record knowledge := Knowledge { tallies : nat -> seq tally; admits : nat -> pred table }.

Definition complement (P : seq run) : tally -> tally := pointwise subn (tally_of (cells P) P).

(** With fewer than t factors, each level has an equal share of each cell. *)
Definition equal_parts (P : seq run) : knowledge :=
  Knowledge (fun n => [:: [seq count_mem c P %/ n | c <- cells P]]) (fun _ _ => true).

(** From Q, with k factors, to P with one more. With two levels, the lifts of one give those of the other. *)
Definition lift (levels : seq nat) (t k : nat) (Q P : seq run) (known : knowledge) : knowledge :=
  if k.+1 < t then equal_parts P else Knowledge
    (fun n =>
       let lifts := lifts (nth 0 levels) t k Q P n in
       if n != 2 then flatten (map lifts (tallies known n)) else
       let other := complement Q in
       let half := flatten [seq lifts y | y <- tallies known n & tally_le y (other y)] in
       half ++ map (complement P) half)
    (fun n =>
       let admitted := admits known n in
       let masks := let cs := cells P in [seq [seq take k c == q | c <- cs] | q <- cells Q] in
       fun x => admitted (on_table (fun y => [seq sumn (mask m y) | m <- masks]) x)).

Section Extensions.
Variables (levels : seq nat) (t : nat) (runs : seq nat).
Local Notation K := (size levels).
Local Notation s := (nth 0 levels).
Local Notation front := (front runs).

(** The first k levels of the runs that have level b at factor j. *)
Definition level_set (A : nat -> nat -> nat) (k j b : nat) := Equivalence.front [seq u <- runs | A u j == b] A k.

Definition column (cs : seq run) A k j : table :=
  sort tally_le [seq tally_of cs (level_set A k j b) | b <- iota 0 (s j)].

Definition extends A k j (P : seq run) : Prop := [/\ is_array levels t runs A, perm_eq (front A k) P & k <= j < K].

Definition live_column k P n (x : table) : Prop :=
  exists A j, [/\ extends A k j P, s j = n & x = column (cells P) A k j].

Definition is_true_of k P (known : knowledge) : Prop :=
  forall n x, live_column k P n x -> {subset x <= tallies known n} /\ admits known n x.

Lemma run_is_cell A k P u : perm_eq (front A k) P -> u \in runs -> mkseq (A u) k \in cells P.
Proof. by rewrite mem_cells => /perm_mem<-; apply: map_f. Qed.

Lemma level_setE A k j b (p : pred run) :
  count p (level_set A k j b) = count (fun u => p (mkseq (A u) k) && (A u j == b)) runs.
Proof. by rewrite count_map count_filter. Qed.

Lemma columnP cs A k j y : reflect (exists2 b, b < s j & y = tally_of cs (level_set A k j b)) (y \in column cs A k j).
Proof. by rewrite mem_sort; apply: (iffP mapP) => -[b small ->]; exists b; rewrite // mem_iota in small *. Qed.

Section OneColumn.
Variables (A : nat -> nat -> nat) (k j : nat) (P : seq run).
Hypothesis extension : extends A k j P.
Local Notation copies b c := (count_mem c (level_set A k j b)).

Lemma copies_sum c : \sum_(b <- iota 0 (s j)) copies b c = count_mem c P.
Proof.
case: extension => strong /permP<- /andP[_ jK]; under eq_bigr do rewrite level_setE.
rewrite count_map -size_filter -(size_map (A^~ j)) -count_predT; apply: etrans (sum_tally _ (iota_uniq 0 (s j)) _).
  by apply: eq_bigr => b _; rewrite count_map count_filter; apply: eq_count => u; apply: andbC.
by move=> _ /mapP[u _ ->]; rewrite mem_iota; apply: strong.1.
Qed.

Lemma copies_le b c : copies b c <= count_mem c P.
Proof. by case: extension => _ /permP<- _; rewrite level_setE count_map; apply: sub_count => u /andP[]. Qed.

Lemma copies_other b c : s j = 2 -> b < 2 -> copies (1 - b) c = count_mem c P - copies b c.
Proof.
by move=> two; rewrite -copies_sum two !big_cons big_nil addn0; case: b => [|[|]] // _; rewrite ?addKn ?addnK.
Qed.

Lemma complementE b : s j = 2 -> b < 2 ->
  complement P (tally_of (cells P) (level_set A k j b)) = tally_of (cells P) (level_set A k j (1 - b)).
Proof. by move=> two small; rewrite /complement pointwiseE; apply: eq_map => c; rewrite copies_other. Qed.

Lemma margin_share m b : uniq (unzip1 m) -> all (gtn k) (unzip1 m) -> size m < t -> b < s j ->
  count (inside m) (level_set A k j b) = count (inside m) P %/ s j.
Proof.
case: extension => strong /permP<- /andP[kj jK] distinct /allP within few small.
have same u : inside m (mkseq (A u) k) = all (fun il => A u il.1 == il.2) m.
  by apply: eq_in_all => il /(map_f fst)/within ik; rewrite nth_mkseq.
have later : j \notin unzip1 m by apply/negP => /within /=; lia.
have known : all (gtn K) (unzip1 m) by apply/allP => i /within /=; lia.
rewrite !count_map !(eq_count same) (@equal_shares _ _ _ _ _ j b m strong) /= ?later ?jK // mulKn //.
exact: leq_trans small.
Qed.

End OneColumn.

Lemma live_column_shape k P n x : live_column k P n x ->
  [/\ divides (tally_of (cells P) P) x, size x = n.-1.+1 & sorted tally_le x].
Proof.
case=> A [j [extension <- ->]]; split; last exact: (sort_sorted tally_total).
  rewrite /column sort_map; exists (cells P), (fun b c => count_mem c (level_set A k j b)); eexists; split=> //.
  by apply: eq_map => c; rewrite (perm_big _ (permEl (perm_sort _ _))) (copies_sum extension).
by case: extension => strong _ /andP[_ /(levels_gt0 strong)/prednK->]; rewrite size_sort size_map size_iota.
Qed.

Lemma live_has_column k P : k < K -> live levels t runs k P -> exists x, live_column k P (s k) x.
Proof. by move=> kK [A strong same]; exists (column (cells P) A k k), A, k; split=> //; split; rewrite ?leqnn. Qed.

(** Move the column to place k, and give its levels the names that they have in E. *)
Lemma live_extension k P E : perm_eq (map (take k) E) P -> all (fun r => (size r == k.+1) && (last 0 r < s k)) E ->
  live_column k P (s k) (table_of (cells P) (s k) E) -> live levels t runs k.+1 E.
Proof.
move=> EP /allP shaped [A [j [[strong AP /andP[kj jK]] like]]].
move/(perm_sortP tally_total tally_trans tally_anti)/(perm_iotaP [::]);
  rewrite size_map size_iota like => -[bs names same].
have sized : size bs = s k by rewrite (perm_size names) size_iota.
have distinct : uniq bs by rewrite (perm_uniq names) iota_uniq.
have named u : A u j \in bs by rewrite (perm_mem names) mem_iota -like; apply: strong.1.
pose name i l := if i == k then index l bs else l; pose A' u i := name i (A u (swap k j i)).
exists A'.
  apply: (relabel strong (in2W (@swap_inj k j))) => i /= iK; rewrite /name /swap.
  case: eqP => [->|_]; last by rewrite map_id; case: eqP => [->|_]; split=> //; lia.
  split=> //; rewrite perm_sym in names; apply: perm_trans (perm_map _ names) _.
  by rewrite -[X in map _ X](mkseq_nth 0) -map_comp sized map_id_in // => b;
    rewrite mem_iota -sized => /andP[_ /index_uniq]; apply.
have longer u : mkseq (A' u) k.+1 = rcons (mkseq (A u) k) (index (A u j) bs).
  rewrite /mkseq -addn1 iotaD map_cat cats1 /A' /name /swap add0n eqxx; congr rcons.
  by apply/eq_in_map => i; rewrite mem_iota => small; rewrite !ifN //; lia.
apply/allP => r listed; have [c [b [-> {r listed}]]] : exists c b, r = rcons c b /\ c \in cells P /\ b < s k.
  move: listed; rewrite mem_cat => /orP[/mapP[u inside ->]|inE].
    by exists (mkseq (A u) k), (index (A u j) bs); rewrite (run_is_cell AP) -?sized ?index_mem.
  move: (shaped r inE) (map_f (take k) inE); rewrite (perm_mem EP); case/lastP: (r) => // c b.
  by rewrite size_rcons last_rcons -cats1 => /andP[/eqP[/take_size_cat->] ?] ?; exists c, b; rewrite cats1 mem_cells.
case=> cell small; have bk : nth 0 bs b < s k by rewrite -[_ < _](mem_iota 0) -(perm_mem names) mem_nth ?sized.
move/(congr1 (nth [::] ^~ b)): same; rewrite !(nth_map 0) ?size_iota ?sized // !nth_iota // /tally_of -map_comp.
move=> /eq_in_map/(_ c cell) /= ->; rewrite level_setE count_map; apply/eqP/eq_count => u /=.
by rewrite longer eqseq_rcons -(nth_uniq 0 _ _ distinct) ?nth_index ?index_mem ?sized.
Qed.

Lemma live_automorphism (od : bool) k P m n x : (od -> all (pred1 2) levels && ~~ odd t) ->
  is_map levels od k m -> perm_eq (map (image od k m) P) P -> live_column k P n x ->
  live_column k P n (on_table (push od k P m) x) /\ {in x, cancel (push od k P m) (pull od k P m)}.
Proof.
move=> allowed valid auto [A [j [extension <- ->]]]; have [strong AP /andP[kj jK]] := extension.
have [A' strong' moved] := extend_map allowed (ltnW (leq_ltn_trans kj jK)) valid strong.
set cs := cells P; pose f := image od k m.
have onto : map f cs =i cs by move=> c; rewrite mem_cells -(perm_mem auto); apply/eq_mem_map/mem_cells.
have f_inj : {in cs &, injective f}.
  have : uniq (map f cs) by apply: leq_size_uniq (cells_uniq P) _ _; [move=> c; rewrite onto | rewrite size_map].
  move=> distinct c d /(nthP [::])[a ha <-] /(nthP [::])[b hb <-]; rewrite -!(nth_map _ [::] f) // => /eqP.
  by rewrite nth_uniq ?size_map // => /eqP->.
have copies b c : b < s j -> c \in cs -> count_mem (f c) (level_set A' k j b) =
    if negated od k m c then count_mem c P - count_mem c (level_set A k j b) else count_mem c (level_set A k j b).
  move=> small cell; have two : negated od k m c -> s j = 2 by case/andP=> /allowed/andP[/(all_nthP 0)/(_ j jK)/eqP].
  transitivity (count_mem c (level_set A k j (flip (negated od k m c) b))); last first.
    by case: negated two => // /(_ isT) two; rewrite (copies_other extension) -?two.
  rewrite !level_setE; apply: eq_in_count => u listed /=; have [-> ->] := moved u; rewrite ?kj //.
  rewrite (inj_in_eq f_inj) ?(run_is_cell AP) //; case: eqP => //= ->.
  by move: (strong.1 u j jK) small; case: negated two => // /(_ isT)->; case: (A u j) b => [|[|?]] [|[|?]].
have [forth back] : {subset cs <= map f cs} /\ {subset map f cs <= cs} by split=> c; rewrite onto.
have pushed b : b < s j -> push od k P m (tally_of cs (level_set A k j b)) = tally_of cs (level_set A' k j b).
  move=> small; rewrite /push exchangeE -[RHS](regroupE _ forth).
  by rewrite -map_comp; congr regroup; apply/eq_in_map => c /(copies b _ small).
split=> [|_ /columnP[b small ->]].
  exists A', j; split=> //.
    split; rewrite ?kj //; apply: perm_trans auto.
    by rewrite /Equivalence.front (eq_map (fun u => (moved u).1)) (map_comp f) perm_map.
  by rewrite on_sorted /on_table -map_comp; congr sort; apply/eq_in_map => b; rewrite mem_iota => /andP[_ /pushed].
rewrite pushed // /pull (regroupE _ back) -map_comp exchangeE; apply/eq_in_map => c /(copies b _ small) /= ->.
by case: negated; rewrite ?subKn ?(copies_le extension).
Qed.

Lemma equal_parts_true k P : k < t -> is_true_of k P (equal_parts P).
Proof.
move=> few _ _ [A [j [extension <- ->]]]; split=> // _ /columnP[b small ->]; rewrite inE; apply/eqP/eq_in_map => c.
have [_ AP _] := extension; rewrite mem_cells -(perm_mem AP) => /mapP[v _ ->]; pose m := mkseq (fun i => (i, A v i)) k.
have cell some : count_mem (mkseq (A v) k) (Equivalence.front some A k) = count (inside m) (Equivalence.front some A k).
  apply: eq_in_count => _ /mapP[u _ ->]; rewrite /inside all_map; apply/eqP/allP => [-> i|same].
    by rewrite mem_iota => /andP[_ ik] /=; rewrite nth_mkseq.
  by apply/eq_in_map => i inside; move: (same i inside); rewrite mem_iota in inside; rewrite /= nth_mkseq // => /eqP.
have factors : unzip1 m = iota 0 k by rewrite /unzip1 -map_comp map_id.
rewrite -(permP AP) !cell (permP AP) (margin_share extension) ?factors ?iota_uniq ?size_mkseq //.
by apply/allP => i; rewrite mem_iota.
Qed.

Theorem lift_true k Q P known : 1 < t -> perm_eq (map (take k) P) Q ->
  is_true_of k Q known -> is_true_of k.+1 P (lift levels t k Q P known).
Proof.
move=> t_gt1 PQ parent; rewrite /lift; case: ifP => [/equal_parts_true //|_] _ _ [A [j [extension <- ->]]].
have [strong AP /andP[kj jK]] := extension.
have shorter some : map (take k) (Equivalence.front some A k.+1) = Equivalence.front some A k.
  by rewrite -map_comp; apply: eq_map => u; rewrite /comp /mkseq -map_take take_iota (minn_idPl (leqnSn k)).
have below : extends A k j Q by split; rewrite ?(ltnW kj) // -shorter (perm_trans (perm_map _ AP)).
have [|listed admitted] := parent (s j) (column (cells Q) A k j); first by exists A, j.
pose y b := tally_of (cells Q) (level_set A k j b); pose z b := tally_of (cells P) (level_set A k.+1 j b).
have {}listed b : b < s j -> y b \in tallies known (s j) by move=> small; apply/listed/columnP; exists b.
have lifted b : b < s j -> z b \in lifts s t k Q P (s j) (y b).
  move=> small; rewrite /y /level_set -shorter; apply: lifts_complete => [q|c|m /each_levelP[l]].
  - by rewrite (perm_mem PQ).
  - exact: (copies_le extension).
  case/(marginsP (leqnSn k)); rewrite /= ?leqnn // => distinct within sized.
  by rewrite (margin_share extension) // sized; lia.
split=> [_ /columnP[b small ->]|] /=; last first.
  rewrite on_sorted /on_table -map_comp; congr (admits _ _ (sort _ _)): admitted; apply: eq_map => b /=.
  rewrite -map_comp; apply: eq_map => q /=; rewrite -map_mask -filter_mask sumnE big_map big_filter.
  apply: etrans (esym (sum_tally _ (cells_uniq P) _)) => [|c]; first by rewrite /level_set -shorter count_map.
  by rewrite mem_cells -!has_pred1 !has_count => /leq_trans; apply; apply: (copies_le extension).
rewrite -/(z b); case: eqP => [two|_] /=; last by apply/flatten_mapP; exists (y b); auto.
set half := flatten _; have lesser c : c < 2 -> tally_le (y c) (y (1 - c)) -> z c \in half.
  move=> c2 less; rewrite -two in c2; apply/flatten_mapP; exists (y c); auto.
  by rewrite mem_filter listed // (complementE below) -?two // andbT.
have [b2 other] : b < 2 /\ 1 - b < 2 by lia.
have twice : 1 - (1 - b) = b by lia.
rewrite mem_cat; case/orP: (tally_total (y b) (y (1 - b))) => [/(lesser _ b2)-> //|].
by rewrite -{2}twice => /(lesser _ other)/(map_f (complement P)); rewrite (complementE extension) // twice orbC => ->.
Qed.

End Extensions.

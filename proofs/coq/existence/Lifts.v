(** * The lifts of a set of runs

    The array P is Q with one more column, so a cell of Q splits into cells of P. A lift of a tally for Q says how its
    runs are divided among those. Each margin of P has a budget of runs that a lift may take from it. The search tries
    every way to divide one cell of Q after another, and turns back only when a budget is overdrawn. *)

From Coq Require List.
From mathcomp Require Import all_ssreflect zify.
From OaProofs Require Import Tallies.

Set Implicit Arguments.
Unset Strict Implicit.

(** ** Budgets

    They stand in a tree, so that a step of the search passes by those that it does not change. *)

Inductive tree (T : Type) := Empty | Leaf of T | Fork of tree T & tree T.
Arguments Empty {T}.

Fixpoint tree_map (T U : Type) (f : T -> U) (t : tree T) : tree U :=
  match t with Empty => Empty | Leaf a => Leaf (f a) | Fork l r => Fork (tree_map f l) (tree_map f r) end.

Fixpoint leaves (T : Type) (t : tree T) : seq T :=
  match t with Empty => [::] | Leaf a => [:: a] | Fork l r => leaves l ++ leaves r end.

Definition fork (T : Type) (l r : tree T) := if l is Empty then r else if r is Empty then l else Fork l r.

Lemma leaves_fork T (l r : tree T) : leaves (fork l r) = leaves l ++ leaves r.
Proof. by case: l r => [|?|? ?] [|?|? ?] //=; rewrite cats0. Qed.

Lemma tree_map_comp T U V (f : T -> U) (g : U -> V) t : tree_map g (tree_map f t) = tree_map (fun a => g (f a)) t.
Proof. by elim: t => //= l -> r ->. Qed.

(** What a step takes from the budgets. [Take n] takes n + 1 from one, and the last three say where to go at a fork. *)
Inductive cost := Free | Take of nat | Left of cost | Right of cost | Both of cost & cost.

Fixpoint cost_of (t : tree nat) : cost :=
  match t with
  | Leaf n.+1 => Take n
  | Fork l r =>
      match cost_of l, cost_of r with Free, Free => Free | c, Free => Left c | Free, d => Right d | c, d => Both c d end
  | _ => Free
  end.

Fixpoint take_more (n b : nat) : option (tree nat) :=
  if b is b.+1 then if n is n.+1 then take_more n b else Some (Leaf b) else None.

Fixpoint spend (c : cost) (budget : tree nat) : option (tree nat) :=
  match c, budget with
  | Free, _ => Some budget
  | Take 0, Leaf b.+1 => Some (Leaf b)
  | Take n, Leaf b => take_more n b
  | Left c, Fork l r => if spend c l is Some l then Some (Fork l r) else None
  | Right d, Fork l r => if spend d r is Some r then Some (Fork l r) else None
  | Both c d, Fork l r => if spend c l is Some l then if spend d r is Some r then Some (Fork l r) else None else None
  | _, _ => None
  end.

Lemma spendE T (c b : T -> nat) t : all (fun m => c m <= b m) (leaves t) ->
  spend (cost_of (tree_map c t)) (tree_map b t) = Some (tree_map (fun m => b m - c m) t).
Proof.
elim: t => //= [m|l IHl r IHr]; last first.
  rewrite all_cat => /andP[/IHl + /IHr]; move: (cost_of (tree_map c l)) (cost_of (tree_map c r)) => cl cr El Er.
  have : spend (Both cl cr) (Fork (tree_map b l) (tree_map b r)) = Some (tree_map (fun m => b m - c m) (Fork l r)).
    by rewrite /= El Er.
  by case: cl cr {El Er} => [|?|?|?|? ?] [|?|?|?|? ?].
have more n k : n < k -> take_more n k = Some (Leaf (k - n.+1))
  by elim: n k => [|n IH] [|k] //=; [rewrite subn1 | apply: IH].
by rewrite andbT; case: (c m) => [|n]; [rewrite subn0 | move/more<-; case: n (b m) => [|?] []].
Qed.

(** ** The search *)

(** It takes one option from each stage, and joins their parts. *)
Fixpoint search (stages : seq (seq (tally * cost))) (budget : tree nat) : seq tally :=
  if stages is options :: later then
    foldr (fun option found =>
      if spend option.2 budget is Some rest then map (cat option.1) (search later rest) ++ found else found)
    [::] options
  else [:: [::]].

Lemma search_complete (I M : eqType) (steps : seq I) options part (c : I -> M -> nat) b margins :
  (forall i, i \in steps -> List.In (part i, cost_of (tree_map (c i) margins)) (options i)) ->
  (forall m, m \in leaves margins -> \sum_(i <- steps) c i m <= b m) ->
  flatten (map part steps) \in search (map options steps) (tree_map b margins).
Proof.
elim: steps b => // i steps IH b offered affordable /=.
have {}affordable m : m \in leaves margins -> c i m + \sum_(j <- steps) c j m <= b m
  by move/affordable; rewrite big_cons.
elim: (options i) (offered i (mem_head _ _)) => //= o others IHo [->|/IHo found] /=; last first.
  by case: spend => // ?; rewrite mem_cat found orbT.
have /spendE-> : all (fun m => c i m <= b m) (leaves margins) by apply/allP => m /affordable; lia.
rewrite mem_cat (map_f (cat _)) //; apply: IH => [j later|m /affordable]; last by lia.
by apply: offered; rewrite inE later orbT.
Qed.

(** The ways to take v runs from cells with these sizes. *)
Fixpoint divisions (v : nat) (sizes : tally) : seq tally :=
  if sizes is n :: sizes then [seq a :: rest | a <- iota 0 (minn v n).+1, rest <- divisions (v - a) sizes]
  else if v is 0 then [:: [::]] else [::].

Lemma divisions_complete (f size : run -> nat) cs : (forall c, f c <= size c) ->
  map f cs \in divisions (sumn (map f cs)) (map size cs).
Proof.
move=> fits; elim: cs => // c cs IH; apply/allpairsPdep; exists (f c), (map f cs).
by rewrite mem_iota ltnS [sumn _]/= addKn leq_min leq_addr fits.
Qed.

(** ** Margins *)

(** A margin gives levels to some factors. *)
Notation margin := (seq (nat * nat)) (only parsing).

Definition inside (m : margin) (r : run) : bool := all (fun il => nth 0 r il.1 == il.2) m.

Definition each_level (s : nat) (f : nat -> tree margin) := foldr (fun l => fork (f l)) Empty (iota 0 s).

(** The margins that add n of the first k factors to m. *)
Fixpoint margins (s : nat -> nat) (n k : nat) (m : margin) {struct k} : tree margin :=
  match n, k with
  | 0, _ => Leaf m
  | _, 0 => Empty
  | n'.+1, i.+1 => fork (margins s n i m) (each_level (s i) (fun l => margins s n' i ((i, l) :: m)))
  end.

Lemma each_levelP s f m : m \in leaves (each_level s f) -> exists l, m \in leaves (f l).
Proof.
by rewrite /each_level; elim: (iota 0 s) => //= l ? IH; rewrite leaves_fork mem_cat => /orP[|/IH]; first exists l.
Qed.

Lemma marginsP s n k top m m' : k <= top -> uniq (unzip1 m) -> all (fun i => k <= i < top) (unzip1 m) ->
  m' \in leaves (margins s n k m) -> [/\ uniq (unzip1 m'), all (gtn top) (unzip1 m') & size m' = n + size m].
Proof.
elim: k n m => [|k IH] [|n] m //= below distinct within;
  try by rewrite inE => /eqP->; split=> //; apply: sub_all within => i /=; lia.
have wider : all (fun i => k <= i < top) (unzip1 m) by apply: sub_all within => i; lia.
rewrite leaves_fork mem_cat => /orP[|/each_levelP[l]]; first exact: IH (ltnW below) distinct wider.
rewrite addSnnS; apply: (IH n ((k, l) :: m) (ltnW below)); rewrite /= ?leqnn ?below ?distinct ?andbT //.
by apply/negP => /(allP within); rewrite ltnn.
Qed.

(** A good order for the cells: next come those of the margin that has the fewest left. For each margin, [open] lists a
    cell once for each run about which there may be a choice. Any order would be sound. *)
Fixpoint plan (rounds : nat) (open : seq (seq run)) : seq run :=
  if (rounds, sort (relpre size leq) [seq cs <- open | ~~ nilp cs]) is (rounds.+1, fewest :: others) then
    fewest ++ plan rounds [seq [seq c <- cs | c \notin fewest] | cs <- others]
  else [::].

(** ** Lifts *)

Section Lifts.
Variables (s : nat -> nat) (t k : nat) (Q P : seq run).

(** The margins of t - 1 factors that include the last factor of P, which is factor k. *)
Definition new_margins : tree margin := each_level (s k) (fun l => margins s (t - 2) k [:: (k, l)]).

Definition pieces (cs : seq run) (q : run) : seq run := [seq c <- cs | take k c == q].

Definition order_of_cells (cs : seq run) : seq run :=
  let choice q := let sizes := tally_of (pieces cs q) P in nseq (sumn sizes - foldr maxn 0 sizes) q in
  let open := flatten (map choice (cells Q)) in
  let planned := plan (size open) [seq filter (inside m) open | m <- leaves (margins s (t - 2) k [::])] in
  unzip2 (sort (relpre fst leq) [seq (index q planned, q) | q <- cells Q]).

(** Two stages for taking v runs from the pieces of a cell. The first pays what every way to do so would cost. All
    those come before the others, so that the search sees early what it can no longer afford. *)
Definition stages (pieces : seq run) : seq (seq (tally * cost) * seq (tally * cost)) :=
  let sizes := tally_of pieces P in
  let masks := tree_map (fun m => map (inside m) pieces) new_margins in
  let taking v :=
    let ways := divisions v sizes in
    let certain := tree_map (fun m => (m, foldr minn v [seq sumn (mask m way) | way <- ways])) masks in
    ([:: ([::], cost_of (tree_map snd certain))],
     [seq (way, cost_of (tree_map (fun m => sumn (mask m.1 way) - m.2) certain)) | way <- ways]) in
  mkseq taking (sumn sizes).+1.

(** The lifts that take no more than one run in n from any margin. *)
Definition lifts (n : nat) : tally -> seq tally :=
  let cs := cells P in
  let order := order_of_cells cs in
  let prepared := [seq stages (pieces cs q) | q <- order] in
  let budget := tree_map (fun m => count (inside m) P %/ n) new_margins in
  let in_order := regroup (cells Q) order in
  let in_cells := regroup (flatten (map (pieces cs) order)) cs in
  fun y =>
    let both := [seq nth ([::], [::]) stage.1 stage.2 | stage <- zip prepared (in_order y)] in
    map in_cells (search (unzip1 both ++ unzip2 both) budget).

Theorem lifts_complete n Y : {subset map (take k) P <= Q} -> (forall c, count_mem c Y <= count_mem c P) ->
  (forall m, m \in leaves new_margins -> count (inside m) Y <= count (inside m) P %/ n) ->
  tally_of (cells P) Y \in lifts n (tally_of (cells Q) (map (take k) Y)).
Proof.
move=> extends fits affordable; rewrite /lifts; set cs := cells P; set order := order_of_cells cs.
have ordered : perm_eq order (cells Q).
  by apply: perm_trans (perm_map snd (permEl (perm_sort _ _))) _; rewrite -map_comp map_id.
clearbody order.
have listed : {subset Y <= cs} by move=> c; rewrite mem_cells -!has_pred1 !has_count => /leq_trans; apply.
have parent c : c \in cs -> take k c \in order by rewrite (perm_mem ordered) !mem_cells => ?; apply/extends/map_f.
pose way q := tally_of (pieces cs q) Y; pose spent q m := sumn (mask (map (inside m) (pieces cs q)) (way q)).
pose ways q := divisions (sumn (way q)) (tally_of (pieces cs q) P).
pose certain q m := foldr minn (sumn (way q)) [seq sumn (mask (map (inside m) (pieces cs q)) w) | w <- ways q].
have offered q : way q \in ways q by apply: divisions_complete.
have paid q m : certain q m <= spent q m.
  by rewrite /certain; elim: (ways q) (offered q) => //= w ? IH /predU1P[<-|/IH]; rewrite -/(spent q m); lia.
have -> : tally_of (cells Q) (map (take k) Y) = [seq sumn (way q) | q <- cells Q].
  by apply: eq_map => q; rewrite sumnE big_map big_filter sum_tally ?cells_uniq // count_map.
have among : {subset order <= cells Q} by move=> q; rewrite (perm_mem ordered).
rewrite (regroupE _ among) zip_map -map_comp; apply/mapP; exists (flatten (map way order)); last first.
  rewrite (map_comp (map _) (pieces cs)) -map_flatten regroupE // => c inP.
  by apply/flatten_mapP; exists (take k c); rewrite ?parent // mem_filter eqxx.
pose steps := [seq (true, q) | q <- order] ++ [seq (false, q) | q <- order].
pose part (i : bool * run) := if i.1 then [::] else way i.2.
pose options (i : bool * run) :=
  (if i.1 then fst else snd) (nth ([::], [::]) (stages (pieces cs i.2)) (sumn (way i.2))).
have -> : flatten (map way order) = flatten (map part steps).
  have nothing qs : flatten (map part (map (pair true) qs)) = [::] by elim: qs.
  by rewrite map_cat flatten_cat nothing -map_comp.
set all_stages := _ ++ _; have -> : all_stages = map options steps.
  by rewrite map_cat /all_stages /unzip1 /unzip2 -!map_comp.
apply: (search_complete (c := fun i m => if i.1 then certain i.2 m else spent i.2 m - certain i.2 m))
  => [[first q] _|m].
  have few : sumn (way q) < (sumn (tally_of (pieces cs q) P)).+1 by rewrite ltnS !sumnE !big_map leq_sum.
  rewrite /options /part (nth_mkseq _ _ few) -/(ways q); case: first => /=; first by left; rewrite !tree_map_comp.
  move: (offered q); rewrite -/(ways q); elim: {1 3}(ways q) => //= w ? IH /predU1P[<-|/IH]; last by right.
  by left; rewrite !tree_map_comp.
move/affordable; apply: leq_trans; rewrite big_cat !big_map -big_split /= -(sum_tally _ (cells_uniq P) listed).
under eq_bigr do rewrite (subnKC (paid _ _)) /spent -map_mask -filter_mask sumnE big_map big_filter big_filter_cond.
rewrite (exchange_big_dep (inside m) (fun _ _ _ both => (andP both).2)) /=.
apply: leq_sum => c ->; rewrite big_const_seq iter_addn_0 -[X in _ <= X]muln1 leq_mul //.
by rewrite (@eq_count _ _ (pred1 (take k c))) ?count_uniq_mem ?leq_b1 ?(perm_uniq ordered) ?cells_uniq // => q;
  rewrite andbT eq_sym.
Qed.

End Lifts.

(** * The images of effects at strength 2, for k >= 4

    By Theorem 2 an element of G^LP permutes k + 1 places. A non-constant basis effect is an edge between two places, so
    it goes to a signed edge (Lemma 15). Which place goes to None decides the four cases of Lemma 16. *)

From mathcomp Require Import all_ssreflect fingroup perm ssralg ssrnum rat.
From OaProofs Require Import Statement Classification StatementLemmas PaperEffects PaperSignVectors.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.

(** Each element of T is sent to z by equally many permutations. *)
Lemma card_perm_preimage (T : finType) (Q : {set T}) z :
  #|[set p : {perm T} | (p^-1)%g z \in Q]| = #|Q| * #|T|.-1`!.
Proof.
rewrite -sum1dep_card (partition_big (fun p : {perm T} => (p^-1)%g z) (fun q => q \in Q)) //= -sum_nat_const.
apply: eq_bigr => q qQ; rewrite -(cardsC1 z) -card_perm -sum1_card (reindex_inj (mulgI (tperm q z))) /=.
apply: eq_bigl => p; have inQ y : y == q -> y \in Q by move/eqP->.
rewrite (andb_idl (inQ _)) (canF_eq (permKV _)) permM tpermL eq_sym.
apply/eqP/idP => [fixed|on]; last by rewrite (out_perm on) // !inE eqxx.
by apply/subsetP => y; rewrite !inE; apply: contra_neq => ->.
Qed.

Section Folded.
Variable k : nat.
Implicit Types (u w : option 'I_k) (g : {perm run k 2}) (p : {perm option 'I_k}) (i j : 'I_k).

(** The factors at the ends of the edge from u to w. *)
Definition edge u w : {set 'I_k} := symdiff [set i | Some i == u] [set i | Some i == w].

Lemma place_set u : [set i | Some i == u] = if u is Some i then [set i] else set0.
Proof. by case: u => [j|]; apply/setP => i; rewrite !inE. Qed.

Lemma x_edge u w r : x_ (edge u w) r = ((-1) ^+ (bit r u (+) bit r w))%R.
Proof.
have x_place z : x_ [set i | Some i == z] r = ((-1) ^+ bit r z)%R.
  by rewrite place_set; case: z => [i|]; rewrite ?x_0 // x_1 signr_odd.
by rewrite -x_mul !x_place signr_addb.
Qed.

Lemma edge_main i : edge (Some i) None = [set i].
Proof. by apply/setP => j; rewrite !inE addbF. Qed.

Lemma edge_interaction i j : j != i -> edge (Some i) (Some j) = [set i; j].
Proof.
move=> other; apply/setP => l; rewrite !inE !(inj_eq Some_inj).
by have [->|] //= := eqVneq l i; rewrite eq_sym other.
Qed.

Lemma card_edge u w : u != w -> #|edge u w| = if None \in [:: u; w] then 1 else 2.
Proof.
case: u w => [i|] [j|] //; rewrite ?edge_main ?cards1 //.
  by rewrite (inj_eq Some_inj) => other; rewrite edge_interaction 1?eq_sym // cards2 other.
by move=> _; rewrite /= -(cards1 j); apply: eq_card => i; rewrite !inE.
Qed.

(** g permutes the places by p, and switches the levels of the factors that b marks. *)
Definition acts_by g p (b : 'I_k -> bool) : Prop :=
  forall r i, bit (g r) (Some i) = bit r (p (Some i)) (+) bit r (p None) (+) b i.

Lemma edge_image g p b u w : acts_by g p b -> plus_or_minus (edge (p u) (p w)) (x_ (edge u w) \o g).
Proof.
move=> acts; pose switched z := if z is Some i then b i else false.
have bits r z : bit (g r) z = bit r (p z) (+) bit r (p None) (+) switched z.
  by case: z => [i|]; rewrite ?acts // addbb.
exists ((-1) ^+ (switched u (+) switched w))%R; split=> [|r]; first exact: normr_sign.
by rewrite /= !x_edge -signr_addb !bits addbACA (addbACA (bit r (p u))) addbb addbF addbC.
Qed.

Lemma folded_one_term g (S : {set 'I_k}) : folded_group g -> 0 < #|S| <= 2 -> one_term (x_ S \o g).
Proof.
case=> p [b acts] /andP[/card_gt0P[i iS] S2].
have [w other ->] : exists2 w, Some i != w & S = edge (Some i) w.
  case: (small_set iS S2) => [|[j ji]] ->; first by exists None; rewrite ?edge_main.
  by exists (Some j); rewrite ?edge_interaction // (inj_eq Some_inj) eq_sym.
by apply: signed_one_term (edge_image _ _ acts); rewrite card_edge ?(inj_eq perm_inj) //; case: ifP.
Qed.

(** How many factors the image of x_i has, if the place q goes to None. *)
Definition image_order (q : option 'I_k) i : nat := if q \in [:: Some i; None] then 1 else 2.

Lemma main_image_order g p b i n :
  acts_by g p b -> signed_effect n (x_ [set i] \o g) <-> image_order ((p^-1)%g None) i = n.
Proof.
move=> /(edge_image (Some i) None); rewrite edge_main => term.
have -> : image_order ((p^-1)%g None) i = #|edge (p (Some i)) (p None)|.
  by rewrite card_edge ?(inj_eq perm_inj) // /image_order !inE !(canF_eq (permKV p)).
by split=> [[S [<- /(plus_or_minus_uniq term)->]] //|size]; exists (edge (p (Some i)) (p None)).
Qed.

Section Counting.
Variable N : rat.
Hypotheses (k_ge4 : 4 <= k) (N_gt0 : (0 < N)%R).

Let codes := ({perm option 'I_k} * {ffun 'I_k -> bool})%type.

(** A choice of (p, b) for g. *)
Let code g : codes :=
  let describes (c : codes) :=
    [forall r, forall i, bit (g r) (Some i) == bit r (c.1 (Some i)) (+) bit r (c.1 None) (+) c.2 i] in
  odflt (1%g, [ffun=> false]) (pick describes).

Lemma code_acts g : GLP N 2 g -> acts_by g (code g).1 (code g).2.
Proof.
case/(theorem_2 k_ge4 N_gt0).1 => p [b acts]; rewrite /code.
case: pickP => [c /forallP describes r i|/(_ (p, finfun b))/negP[]]; first exact/eqP/(forallP (describes r)).
by apply/forallP => r; apply/forallP => i; rewrite acts ffunE.
Qed.

Lemma code_inj g h : GLP N 2 g -> GLP N 2 h -> code g = code h -> g = h.
Proof.
move=> /code_acts g_acts /code_acts h_acts same; apply/permP => r; apply/ffunP => i; apply: ord_inj.
by have := g_acts r i; rewrite same -h_acts /=; case: (g r i) (h r i) => [[|[|]]] // ? [[|[|]]].
Qed.

(** G^LP has as many elements as there are codes, so each code is that of one element. *)
Lemma count_by_code (C : {set codes}) : exactly #|C| (fun g => GLP N 2 g /\ code g \in C).
Proof.
have [_ [G [order inG]]] := theorem_2 k_ge4 N_gt0.
have injective_on_G : {in G &, injective code} by move=> g h /inG g_sym /inG; apply: code_inj.
have perms : #|{perm option 'I_k}| = (k + 1)`!.
  have := card_perm_preimage [set: option 'I_k] None; rewrite cardsT card_option card_ord addn1 factS => <-.
  by apply: eq_card => p; rewrite !inE.
have onto : code @: G = setT.
  apply/eqP; rewrite eqEcard subsetT card_in_imset // order cardsT card_prod perms.
  by rewrite card_ffun card_bool card_ord mulnC leqnn.
exists [set g in G | code g \in C]; split=> [|g]; last by split=> [/setIdP[/inG]|[/inG *]] //; apply/setIdP.
have injective_on_C : {in [set g in G | code g \in C] &, injective code}.
  by move=> g h /setIdP[gG _] /setIdP[hG _]; apply: injective_on_G.
rewrite -(card_in_imset injective_on_C); apply: eq_card => c; apply/imsetP/idP => [[g /setIdP[_ gC] ->] //|cC].
have /imsetP[g gG cE] : c \in code @: G by rewrite onto inE.
by exists g; rewrite // inE gG -cE.
Qed.

Lemma count_case i j m n (Q : {set option 'I_k}) :
  (forall q, (q \in Q) = (image_order q i == m) && (image_order q j == n)) ->
  exactly (2 ^ k * k`! * #|Q|)
    (fun g => [/\ GLP N 2 g, signed_effect m (x_ [set i] \o g) & signed_effect n (x_ [set j] \o g)]).
Proof.
move=> inQ; have [A [size inA]] := count_by_code (setX [set p : {perm option 'I_k} | (p^-1)%g None \in Q] setT).
exists A; split=> [|g].
  by rewrite size cardsX card_perm_preimage cardsT card_ffun card_bool card_option card_ord mulnC mulnA mulnAC.
apply: iff_trans (inA g) _; rewrite !inE andbT inQ; split=> [[sym /andP[/eqP gi /eqP gj]]|[sym]].
  by split=> //; apply/(main_image_order _ _ (code_acts sym)).
by move=> /(main_image_order _ _ (code_acts sym))-> /(main_image_order _ _ (code_acts sym))->; rewrite !eqxx.
Qed.

Lemma four_cases i j : i != j ->
  let goes_to m n g := [/\ GLP N 2 g, signed_effect m (x_ [set i] \o g) & signed_effect n (x_ [set j] \o g)] in
  [/\ exactly (2 ^ k * k`!) (goes_to 1 1), exactly (2 ^ k * k`!) (goes_to 1 2), exactly (2 ^ k * k`!) (goes_to 2 1)
    & exactly (2 ^ k * k`! * (k - 2)) (goes_to 2 2)].
Proof.
move=> other goes_to.
have single q : 2 ^ k * k`! = 2 ^ k * k`! * #|[set q : option 'I_k]| by rewrite cards1 muln1.
have rest : k - 2 = #|~: (None |: [set Some i; Some j])|.
  by rewrite cardsCs setCK card_option card_ord cardsU1 cards2 !inE (inj_eq Some_inj) other.
split; [rewrite (single None) | rewrite (single (Some i)) | rewrite (single (Some j)) | rewrite rest];
  apply: count_case => -[l|]; rewrite /image_order !inE //= !(inj_eq Some_inj) !orbF;
  by case: (l =P i) => [->|_]; [rewrite (negPf other) | case: (l == j)].
Qed.

End Counting.
End Folded.

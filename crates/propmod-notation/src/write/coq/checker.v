(* A checker of propmod's certificates of version 1, and the proof that it is sound.

   To trust the last theorem of this file, read it, the list of gaps that it names, and the two
   definitions below. Coq checks all the rest. *)

(* Rocq 9 would rather read "From Stdlib", which Coq 8 does not know. *)
Set Warnings "-deprecated".
From Coq Require Import PeanoNat Bool FMapPositive Lia List ZArith.
Set Warnings "deprecated".
Import ListNotations.
Open Scope Z_scope.

(* The scalar product. *)
Fixpoint dot (a x : list Z) : Z :=
  match a, x with
  | a0 :: a', x0 :: x' => a0 * x0 + dot a' x'
  | _, _ => 0
  end.

(* x is a point of N^n. *)
Definition point (n : nat) (x : list Z) : Prop :=
  length x = n /\ Forall (fun c => 0 <= c) x.

Module Checker.

(* The solutions of f.x mod b <= g.x in N^n are the points that are not listed. *)
Definition defines n f b g (gaps : list (list Z)) : Prop :=
  forall x, point n x -> (dot f x mod b <= dot g x <-> ~ In x gaps).

(** * Vectors *)

Definition scale (t : Z) (x : list Z) := map (Z.mul t) x.

(* The shorter vector counts as filled up with zeros, so [] is the zero of every dimension. *)
Fixpoint add (x y : list Z) : list Z :=
  match x, y with
  | x0 :: x', y0 :: y' => x0 + y0 :: add x' y'
  | [], _ => y
  | _, [] => x
  end.

Definition is_zero (x : list Z) := forallb (Z.eqb 0) x.

Definition is_point n (x : list Z) := (length x =? n)%nat && forallb (Z.leb 0) x.

(* The unit vector of axis i in N^n. *)
Fixpoint unit_vector (n i : nat) : list Z :=
  match n, i with
  | O, _ => []
  | S n', O => 1 :: repeat 0 n'
  | S n', S i' => 0 :: unit_vector n' i'
  end.

Lemma dot_nil a : dot a [] = 0.
Proof. now destruct a. Qed.

Lemma dot_scale t a : forall x, dot a (scale t x) = t * dot a x.
Proof. unfold scale. induction a; intros [|c x]; simpl; rewrite ?IHa; ring. Qed.

Lemma dot_add a : forall x y, dot a (add x y) = dot a x + dot a y.
Proof. induction a; intros [|c x] [|d y]; simpl; rewrite ?IHa; ring. Qed.

Lemma dot_zero a : forall x, is_zero x = true -> dot a x = 0.
Proof.
  induction a; intros [|[|c|c] x] zero; try easy.
  simpl. rewrite IHa by exact zero. ring.
Qed.

Lemma dot_origin a : forall n, dot a (repeat 0 n) = 0.
Proof. induction a; intros [|n]; simpl; rewrite ?IHa; ring. Qed.

Lemma is_point_sound n x : is_point n x = true -> point n x.
Proof.
  unfold is_point, point.
  rewrite andb_true_iff, Nat.eqb_eq, forallb_forall, Forall_forall.
  intros [size signs]. split; [exact size|].
  intros c inside. now apply Z.leb_le, signs.
Qed.

Lemma point_nil : point 0 [].
Proof. repeat constructor. Qed.

Lemma point_cons n c x : 0 <= c -> point n x -> point (S n) (c :: x).
Proof. intros sign [size signs]. split; simpl; auto. Qed.

Lemma point_origin n : point n (repeat 0 n).
Proof. induction n; [apply point_nil | now apply point_cons]. Qed.

Lemma point_unit n : forall i, point n (unit_vector n i).
Proof.
  induction n; intros [|i]; try apply point_nil; apply point_cons; auto using point_origin; lia.
Qed.

Lemma point_scale n t x : 0 <= t -> point n x -> point n (scale t x).
Proof.
  intros sign [<- signs]. unfold scale.
  induction signs; [apply point_nil | apply point_cons; [nia | assumption]].
Qed.

(** * A hash table of the gaps, so that a look-up does not read the whole list *)

Definition table := PositiveMap.t (list (list Z)).

(* Any function would be sound here. *)
Definition hash (x : list Z) : positive :=
  Z.to_pos (fold_left (fun h c => Z.land (1021 * h + c) 16777215) x 1).

Definition bucket (key : positive) (t : table) :=
  match PositiveMap.find key t with Some points => points | None => [] end.

Definition insert x (t : table) : table := PositiveMap.add (hash x) (x :: bucket (hash x) t) t.

Definition table_of gaps : table := fold_right insert (PositiveMap.empty _) gaps.

Definition listed (t : table) x : bool :=
  if in_dec (list_eq_dec Z.eq_dec) x (bucket (hash x) t) then true else false.

Lemma bucket_spec gaps x : In x (bucket (hash x) (table_of gaps)) <-> In x gaps.
Proof.
  induction gaps as [|y gaps IH]; simpl; unfold bucket at 1.
  - unfold table_of. simpl. now rewrite PositiveMap.gempty.
  - unfold insert. destruct (Pos.eq_dec (hash x) (hash y)) as [same|other].
    + rewrite <- same, PositiveMap.gss. simpl. tauto.
    + rewrite PositiveMap.gso by exact other. fold (bucket (hash x) (table_of gaps)).
      assert (y <> x) by congruence. tauto.
Qed.

Lemma listed_spec gaps x : listed (table_of gaps) x = true <-> In x gaps.
Proof. rewrite <- bucket_spec. unfold listed. now destruct in_dec. Qed.

(** * A yes: every listed point fails, and so does no other point with g.x < b *)

(* Tests c, c + 1, ..., which are [count] numbers. *)
Fixpoint all_from (count : nat) (c : Z) (test : Z -> bool) : bool :=
  match count with
  | O => true
  | S less => if test c then all_from less (c + 1) test else false
  end.

(* Tests the natural points x with g.x < room. *)
Fixpoint all_below (g : list Z) (room : Z) (test : list Z -> bool) : bool :=
  match g with
  | [] => test []
  | g0 :: g' =>
      all_from (Z.to_nat ((room - 1) / g0 + 1)) 0
        (fun c => all_below g' (room - g0 * c) (fun x => test (c :: x)))
  end.

Definition check_yes n f b g gaps : bool :=
  let t := table_of gaps in
  let fails x := dot g x <? dot f x mod b in
  (length g =? n)%nat && (0 <? b) && forallb (Z.ltb 0) g
  && forallb (fun x => is_point n x && fails x) gaps
  && all_below g b (fun x => if fails x then listed t x else true).

Lemma all_from_sound test count : forall c,
  all_from count c test = true -> forall d, c <= d < c + Z.of_nat count -> test d = true.
Proof.
  induction count; intros c checked d range; [lia|].
  simpl in checked. destruct (test c) eqn:first; [|easy].
  destruct (Z.eq_dec c d); [congruence|].
  apply (IHcount _ checked). lia.
Qed.

Lemma dot_not_negative g : forallb (Z.ltb 0) g = true ->
  forall x, Forall (fun c => 0 <= c) x -> 0 <= dot g x.
Proof.
  induction g as [|g0 g IH]; intros positive x signs; [easy|].
  destruct signs as [|c x sign signs]; [easy|].
  apply andb_prop in positive as [first%Z.ltb_lt rest].
  specialize (IH rest x signs). simpl. nia.
Qed.

Lemma all_below_sound g : forallb (Z.ltb 0) g = true ->
  forall room test x, all_below g room test = true ->
  point (length g) x -> dot g x < room -> test x = true.
Proof.
  induction g as [|g0 g IH]; intros positive room test [|c x] checked [size signs] small;
    try easy.
  apply andb_prop in positive as [first%Z.ltb_lt rest].
  inversion_clear signs as [|? ? sign others]. simpl in size, small, checked.
  pose proof (dot_not_negative g rest x others).
  assert (c <= (room - 1) / g0) by (apply Z.div_le_lower_bound; lia).
  apply (IH rest (room - g0 * c) (fun x => test (c :: x))); [|split; auto|lia].
  apply (all_from_sound _ _ _ checked c). lia.
Qed.

Theorem yes_is_sound n f b g gaps : check_yes n f b g gaps = true -> defines n f b g gaps.
Proof.
  unfold check_yes. rewrite !andb_true_iff, Nat.eqb_eq, Z.ltb_lt.
  intros [[[[<- modulus] positive] all_fail] no_other] x natural. split.
  - intros solves inside. rewrite forallb_forall in all_fail.
    apply all_fail, andb_prop in inside as [_ fails%Z.ltb_lt]. lia.
  - intros outside. destruct (dot g x <? dot f x mod b) eqn:fails; [|now apply Z.ltb_ge].
    (* A remainder is below b, so a point that fails has g.x < b and was tested. *)
    assert (small : dot g x < b).
    { apply Z.ltb_lt in fails. pose proof (Z.mod_pos_bound (dot f x) b). lia. }
    pose proof (all_below_sound g positive _ _ x no_other natural small) as tested.
    cbv beta in tested. rewrite fails in tested. now apply listed_spec in tested.
Qed.

(** * A no: a tree of cases about u = f/b and v = (f - g)/b, with a contradiction at each leaf *)

(* The tree in preorder. A sum lists pairs of a row's number and its weight. *)
Inductive step :=
  | Gap (h : list Z) (k : Z)
  | Element (s : list Z) (k : Z)
  | Sum (terms : list (Z * Z)).

(* u.on_u + v.on_v + slack/b <= bound. Both sides are multiples of 1/b, so slack 1 means "<". *)
Record row := Row { on_u : list Z; on_v : list Z; slack : Z; bound : Z }.

Definition idle := Row [] [] 0 0.

(* The three first rows of axis i: -u_i <= 0, u_i < 1 and v_i - u_i <= 0. *)
Definition rows_of_axis n i :=
  let e := unit_vector n i in
  [Row (scale (-1) e) [] 0 0; Row e [] 1 1; Row (scale (-1) e) e 0 0].

Definition first_rows n := flat_map (rows_of_axis n) (seq 0 n).

(* w times r, plus s. *)
Definition add_row w r s :=
  Row (add (scale w (on_u r)) (on_u s)) (add (scale w (on_v r)) (on_v s))
      (w * slack r + slack s) (w * bound r + bound s).

(* A number that no row has stands for 0 <= 0. *)
Fixpoint total (rows : list row) (terms : list (Z * Z)) : row :=
  match terms with
  | [] => idle
  | (i, w) :: rest => add_row w (nth (Z.to_nat i) rows idle) (total rows rest)
  end.

Definition is_absurd r :=
  is_zero (on_u r) && is_zero (on_v r) && (bound r <=? 0) && (bound r <? slack r).

Definition contradicts rows terms :=
  forallb (fun term => 0 <? snd term) terms && is_absurd (total rows terms).

(* Whether the steps close all open cases. A case is the list of rows on its path. *)
Fixpoint closes n (t : table) (steps : list step) (cases : list (list row)) : bool :=
  match steps, cases with
  | [], [] => true
  | Gap h k :: rest, rows :: later =>
      let first := Row h [] 1 k in
      let second := Row [] (scale (-1) h) 1 (- k) in
      if is_point n h && listed t h
      then closes n t rest ((rows ++ [first]) :: (rows ++ [second]) :: later)
      else false
  | Element s k :: rest, rows :: later =>
      let first := Row [] s 0 k in
      let second := Row (scale (-1) s) [] 0 (- k - 1) in
      if is_point n s && negb (listed t s)
      then closes n t rest ((rows ++ [first]) :: (rows ++ [second]) :: later)
      else false
  | Sum terms :: rest, rows :: later =>
      if contradicts rows terms then closes n t rest later else false
  | _, _ => false
  end.

Definition check_no n gaps steps : bool := closes n (table_of gaps) steps [first_rows n].

(* Suppose that an inequality has exactly these gaps. *)
Section Refutation.
  Variables (n : nat) (f : list Z) (b : Z) (g : list Z) (gaps : list (list Z)).
  Hypothesis modulus : 0 < b.
  Hypothesis defined : defines n f b g gaps.

  (* Reducing f modulo b changes no remainder, and gives 0 <= u_i < 1. *)
  Definition reduce (a : list Z) := map (fun c => c mod b) a.

  Lemma reduce_same a : forall x, dot (reduce a) x mod b = dot a x mod b.
  Proof.
    induction a; intros [|c x]; try easy. simpl.
    rewrite Zplus_mod, IHa, Zmult_mod_idemp_l. now rewrite <- Zplus_mod.
  Qed.

  Lemma reduce_range a : forall m i, 0 <= dot (reduce a) (unit_vector m i) < b.
  Proof.
    induction a as [|c a IH]; intros [|m] [|i]; simpl; try lia.
    - rewrite dot_origin. pose proof (Z.mod_pos_bound c b). lia.
    - specialize (IH m i). lia.
  Qed.

  Lemma bounded_below (points : list (list Z)) :
    exists m, 0 < m /\ forall x, In x points -> - m < dot g x.
  Proof.
    induction points as [|y points [m [sign least]]]; [now exists 1|].
    exists (m + Z.abs (dot g y)). split; [lia|].
    intros x [->|inside%least]; lia.
  Qed.

  (* If g.x < 0, all multiples of x are gaps, and a finite list misses one. This gives v_i <= u_i. *)
  Lemma g_not_negative x : point n x -> 0 <= dot g x.
  Proof.
    intros natural. destruct (Z_le_gt_dec 0 (dot g x)) as [|negative]; [easy|].
    destruct (bounded_below gaps) as [m [sign least]].
    assert (solves : dot f (scale m x) mod b <= dot g (scale m x)).
    { apply defined; [apply point_scale; [lia|easy]|].
      intros inside%least. rewrite dot_scale in inside. nia. }
    pose proof (Z.mod_pos_bound (dot f (scale m x)) b modulus).
    rewrite (dot_scale m g) in solves. nia.
  Qed.

  (* The row is true of u and v. Both sides are multiplied by b. *)
  Definition holds r : Prop :=
    dot (reduce f) (on_u r) + (dot (reduce f) (on_v r) - dot g (on_v r)) + slack r <= b * bound r.

  Ltac expand :=
    unfold holds, idle, add_row; cbn [on_u on_v slack bound];
    rewrite ?dot_add, ?dot_scale, ?dot_nil.

  Lemma first_rows_hold : Forall holds (first_rows n).
  Proof.
    apply Forall_forall. intros r [i [_ inside]]%in_flat_map.
    pose proof (reduce_range f n i).
    pose proof (g_not_negative _ (point_unit n i)).
    destruct inside as [<-|[<-|[<-|[]]]]; expand; lia.
  Qed.

  Lemma gap_splits h k : point n h -> In h gaps ->
    holds (Row h [] 1 k) \/ holds (Row [] (scale (-1) h) 1 (- k)).
  Proof.
    intros natural inside. expand.
    assert (fails : ~ dot f h mod b <= dot g h) by now rewrite (defined h natural).
    rewrite <- reduce_same in fails. set (y := dot (reduce f) h) in *.
    pose proof (Z.div_mod y b). pose proof (Z.mod_pos_bound y b modulus).
    destruct (Z_lt_le_dec (y / b) k); [left|right]; nia.
  Qed.

  Lemma element_splits s k : point n s -> ~ In s gaps ->
    holds (Row [] s 0 k) \/ holds (Row (scale (-1) s) [] 0 (- k - 1)).
  Proof.
    intros natural solves. apply (defined s natural) in solves. expand.
    rewrite <- reduce_same in solves. set (y := dot (reduce f) s) in *.
    pose proof (Z.div_mod y b). pose proof (Z.mod_pos_bound y b modulus).
    destruct (Z_lt_le_dec k (y / b)); [right|left]; nia.
  Qed.

  Lemma idle_holds : holds idle.
  Proof. expand. lia. Qed.

  Lemma add_row_holds w r s : 0 < w -> holds r -> holds s -> holds (add_row w r s).
  Proof.
    expand. intros weight first second.
    apply (Z.mul_le_mono_nonneg_l _ _ w) in first; lia.
  Qed.

  Lemma total_holds rows terms : Forall holds rows ->
    forallb (fun term => 0 <? snd term) terms = true -> holds (total rows terms).
  Proof.
    intros all. rewrite Forall_forall in all.
    induction terms as [|[i w] terms IH]; intros weights; [exact idle_holds|].
    apply andb_prop in weights as [weight%Z.ltb_lt others].
    apply add_row_holds; auto.
    destruct (nth_in_or_default (Z.to_nat i) rows idle) as [inside| ->]; auto using idle_holds.
  Qed.

  Lemma contradicts_sound rows terms : contradicts rows terms = true -> ~ Forall holds rows.
  Proof.
    unfold contradicts, is_absurd. rewrite !andb_true_iff, !Z.leb_le, Z.ltb_lt.
    intros [weights [[[no_u no_v] small] strict]] all.
    pose proof (total_holds rows terms all weights) as sum. unfold holds in sum.
    rewrite !dot_zero in sum by assumption. nia.
  Qed.

  Lemma split_case rows first second later : holds first \/ holds second ->
    Exists (Forall holds) (rows :: later) ->
    Exists (Forall holds) ((rows ++ [first]) :: (rows ++ [second]) :: later).
  Proof. rewrite !Exists_cons, !Forall_app. intuition auto. Qed.

  (* Some open case is always true of u and v, so the steps cannot close them all. *)
  Lemma closes_sound steps : forall cases,
    closes n (table_of gaps) steps cases = true -> ~ Exists (Forall holds) cases.
  Proof.
    induction steps as [|[h k|s k|terms] steps IH]; intros [|rows later] checked true_case;
      try easy; cbn [closes] in checked.
    - destruct (_ && _) eqn:known in checked; [|easy].
      apply andb_prop in known as [natural%is_point_sound inside%listed_spec].
      apply (IH _ checked), split_case; auto using gap_splits.
    - destruct (_ && _) eqn:known in checked; [|easy].
      apply andb_prop in known as [natural%is_point_sound outside%negb_true_iff].
      apply (IH _ checked), split_case; [apply element_splits|]; auto.
      rewrite <- listed_spec. congruence.
    - destruct (contradicts rows terms) eqn:leaf; [|easy].
      apply Exists_cons in true_case as [here|there].
      + exact (contradicts_sound _ _ leaf here).
      + exact (IH _ checked there).
  Qed.
End Refutation.

Theorem no_is_sound n gaps steps : check_no n gaps steps = true ->
  ~ exists f b g, length f = n /\ length g = n /\ 0 < b /\ defines n f b g gaps.
Proof.
  intros checked (f & b & g & _ & _ & modulus & defined).
  apply (closes_sound n f b g gaps modulus defined steps _ checked).
  now apply Exists_cons_hd, (first_rows_hold n f b g gaps).
Qed.

End Checker.

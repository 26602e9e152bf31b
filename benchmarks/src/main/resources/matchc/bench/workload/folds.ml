(* Statistics of a ledger, by folds over a map and by sorting it in several orders. *)

module Ledger = Map.Make (Int)

let mask = 0x3FFFFFFF
let ledger = List.fold_left (fun m i -> Ledger.add (i * 7919 mod 10007) (i * 7 mod 1999 * 100) m) Ledger.empty (List.init 2000 succ)

let report day =
  let total = Ledger.fold (fun _ amount sum -> sum + amount) ledger day in
  let largest = Ledger.fold (fun _ amount most -> max most amount) ledger day in
  let signature = Ledger.fold (fun account amount hash -> (hash * 31 + (account lxor amount)) land mask) ledger day in
  let due = ref 0 and small = ref 0 in
  Ledger.iter (fun account amount -> if account land 7 = day land 7 then due := !due + amount) ledger;
  Ledger.iter (fun _ amount -> if amount < day then incr small) ledger;
  total + largest + signature + !due + !small

let leaders () =
  let entries = Ledger.bindings ledger in
  let first order = fst (List.hd (List.stable_sort order entries)) in
  first (fun (_, a) (_, b) -> compare b a) + first (fun (a, _) (b, _) -> b - a) + first (fun (a, _) (b, _) -> (a land 63) - (b land 63))

let () =
  let sum = ref 0 in
  for day = 1 to 12000 do
    sum := (!sum * 31 + report day + if day mod 20 = 0 then leaders () else 0) land mask
  done;
  Printf.printf "checksum %d\n" !sum

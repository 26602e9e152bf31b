(* Float.ArrayLabels. *)

include FloatArray

let init n ~f = init n f
let sub array ~pos ~len = sub array pos len
let fill array ~pos ~len x = fill array pos len x
let blit ~src ~src_pos ~dst ~dst_pos ~len = blit src src_pos dst dst_pos len
let iter ~f array = iter f array
let iteri ~f array = iteri f array
let map ~f array = map f array
let mapi ~f array = mapi f array
let for_all ~f array = for_all f array
let exists ~f array = exists f array
let fold_left ~f ~init array = fold_left f init array
let fold_right ~f array ~init = fold_right f array init
let iter2 ~f one other = iter2 f one other
let map2 ~f one other = map2 f one other
let mem x ~set = mem x set
let sort ~cmp array = sort cmp array
let stable_sort ~cmp array = stable_sort cmp array
let fast_sort ~cmp array = fast_sort cmp array
let mem_ieee x ~set = mem_ieee x set
let map_to_array ~f array = map_to_array f array
let map_from_array ~f array = map_from_array f array

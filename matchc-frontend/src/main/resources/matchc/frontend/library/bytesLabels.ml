(* Bytes, with labelled arguments. *)

include Bytes

let init n ~f = init n f
let concat ~sep pieces = concat sep pieces
let split_on_char ~sep s = split_on_char sep s
let sub s ~pos ~len = sub s pos len
let iter ~f s = iter f s
let iteri ~f s = iteri f s
let map ~f s = map f s
let mapi ~f s = mapi f s
let for_all ~f s = for_all f s
let exists ~f s = exists f s
let fold_left ~f ~init s = fold_left f init s
let fold_right ~f s ~init = fold_right f s init
let blit ~src ~src_pos ~dst ~dst_pos ~len = blit src src_pos dst dst_pos len
let unsafe_blit ~src ~src_pos ~dst ~dst_pos ~len = unsafe_blit src src_pos dst dst_pos len
let fill b ~pos ~len c = fill b pos len c
let unsafe_fill b ~pos ~len c = unsafe_fill b pos len c
let sub_string s ~pos ~len = sub_string s pos len
let extend s ~left ~right = extend s left right
let blit_string ~src ~src_pos ~dst ~dst_pos ~len = blit_string src src_pos dst dst_pos len
let unsafe_blit_string ~src ~src_pos ~dst ~dst_pos ~len = unsafe_blit_string src src_pos dst dst_pos len

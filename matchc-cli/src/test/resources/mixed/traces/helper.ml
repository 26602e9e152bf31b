let positive n =
  if n < 0 then failwith "negative" else n
let first (row : int array) =
  row.(0)

(* Complex numbers. *)

type t = { re : float; im : float }

let zero = { re = 0.0; im = 0.0 }
let one = { re = 1.0; im = 0.0 }
let i = { re = 0.0; im = 1.0 }
let neg z = { re = -.z.re; im = -.z.im }
let conj z = { z with im = -.z.im }
let add z w = { re = z.re +. w.re; im = z.im +. w.im }
let sub z w = { re = z.re -. w.re; im = z.im -. w.im }
let mul z w = { re = (z.re *. w.re) -. (z.im *. w.im); im = (z.re *. w.im) +. (z.im *. w.re) }

(* Smith's method, which scales by the larger part of the divisor so that nothing overflows needlessly. *)
let div z w =
  if abs_float w.re >= abs_float w.im then
    let ratio = w.im /. w.re in
    let scale = w.re +. (ratio *. w.im) in
    { re = (z.re +. (ratio *. z.im)) /. scale; im = (z.im -. (ratio *. z.re)) /. scale }
  else
    let ratio = w.re /. w.im in
    let scale = w.im +. (ratio *. w.re) in
    { re = ((ratio *. z.re) +. z.im) /. scale; im = ((ratio *. z.im) -. z.re) /. scale }

let inv z = div one z
let norm2 z = (z.re *. z.re) +. (z.im *. z.im)

let norm z =
  let large = max (abs_float z.re) (abs_float z.im) and small = min (abs_float z.re) (abs_float z.im) in
  if small = 0.0 then large else let ratio = small /. large in large *. sqrt (1.0 +. (ratio *. ratio))

let arg z = atan2 z.im z.re
let polar length angle = { re = cos angle *. length; im = sin angle *. length }

let sqrt z =
  let x = abs_float z.re and y = abs_float z.im in
  if x = 0.0 && y = 0.0 then zero
  else
    let ratio = if x >= y then y /. x else x /. y in
    let half = 0.5 *. ((if x >= y then 1.0 else ratio) +. sqrt (1.0 +. (ratio *. ratio))) in
    let root = sqrt (if x >= y then x else y) *. sqrt half in
    if z.re >= 0.0 then { re = root; im = 0.5 *. z.im /. root }
    else { re = 0.5 *. y /. root; im = (if z.im >= 0.0 then root else -.root) }

let exp z = polar (exp z.re) z.im
let log z = { re = log (norm z); im = arg z }
let pow z w = exp (mul w (log z))

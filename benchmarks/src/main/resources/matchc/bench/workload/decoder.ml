(* Decodes RV64GC instructions, as the RISC-V unprivileged specification lays them out, by two matches on their fields. *)

type reg = int
type width = Byte | Half | Word | Double | Byte_u | Half_u | Word_u
type format = Single | Dual
type condition = Eq | Ne | Lt | Ge | Ltu | Geu
type alu = Add | Sub | Sll | Slt | Sltu | Xor | Srl | Sra | Or | And | Mul | Mulh | Mulhsu | Mulhu | Div | Divu | Rem | Remu
type atomic = Swap | A_add | A_xor | A_and | A_or | A_min | A_max | A_minu | A_maxu
type fpu = Fadd | Fsub | Fmul | Fdiv | Sgnj | Sgnjn | Sgnjx | Fmin | Fmax | Feq | Flt | Fle
type integer = W | Wu | L | Lu
type csr = Write | Set | Clear

type insn =
  | Lui of reg * int
  | Auipc of reg * int
  | Jal of reg * int
  | Jalr of reg * reg * int
  | Branch of condition * reg * reg * int
  | Load of width * reg * reg * int
  | Store of width * reg * reg * int
  | Op of alu * reg * reg * reg
  | Op_word of alu * reg * reg * reg
  | Op_imm of alu * reg * reg * int
  | Op_imm_word of alu * reg * reg * int
  | Fence of int * int
  | Fence_i
  | Ecall
  | Ebreak
  | Csr of csr * reg * reg * int
  | Csr_imm of csr * reg * int * int
  | Reserve of width * reg * reg
  | Conditional of width * reg * reg * reg
  | Atomic of atomic * width * reg * reg * reg
  | Float_load of format * reg * reg * int
  | Float_store of format * reg * reg * int
  | Fused of format * bool * bool * reg * reg * reg * reg
  | Float_op of fpu * format * reg * reg * reg
  | Sqrt of format * reg * reg
  | Classify of format * reg * reg
  | To_int of integer * format * reg * reg
  | Of_int of integer * format * reg * reg
  | To_format of format * reg * reg
  | Move_to_int of format * reg * reg
  | Move_of_int of format * reg * reg
  | Illegal

let[@inline] bits word high low = (word lsr low) land ((1 lsl (high - low + 1)) - 1)
let[@inline] signed width value = (value lxor (1 lsl (width - 1))) - (1 lsl (width - 1))

let imm_i w = signed 12 (bits w 31 20)
let imm_s w = signed 12 ((bits w 31 25 lsl 5) lor bits w 11 7)
let imm_u w = signed 32 (bits w 31 12 lsl 12)
let imm_b w = signed 13 ((bits w 31 31 lsl 12) lor (bits w 7 7 lsl 11) lor (bits w 30 25 lsl 5) lor (bits w 11 8 lsl 1))
let imm_j w = signed 21 ((bits w 31 31 lsl 20) lor (bits w 19 12 lsl 12) lor (bits w 20 20 lsl 11) lor (bits w 30 21 lsl 1))

(* The columns are the opcode, funct3, the two parts of funct7, and rs2. *)
let full w =
  let rd = bits w 11 7 and rs1 = bits w 19 15 and rs2 = bits w 24 20 in
  match bits w 6 0, bits w 14 12, bits w 31 27, bits w 26 25, rs2 with
  | 0x37, _, _, _, _ -> Lui (rd, imm_u w)
  | 0x17, _, _, _, _ -> Auipc (rd, imm_u w)
  | 0x6F, _, _, _, _ -> Jal (rd, imm_j w)
  | 0x67, 0, _, _, _ -> Jalr (rd, rs1, imm_i w)
  | 0x63, 0, _, _, _ -> Branch (Eq, rs1, rs2, imm_b w)
  | 0x63, 1, _, _, _ -> Branch (Ne, rs1, rs2, imm_b w)
  | 0x63, 4, _, _, _ -> Branch (Lt, rs1, rs2, imm_b w)
  | 0x63, 5, _, _, _ -> Branch (Ge, rs1, rs2, imm_b w)
  | 0x63, 6, _, _, _ -> Branch (Ltu, rs1, rs2, imm_b w)
  | 0x63, 7, _, _, _ -> Branch (Geu, rs1, rs2, imm_b w)
  | 0x03, 0, _, _, _ -> Load (Byte, rd, rs1, imm_i w)
  | 0x03, 1, _, _, _ -> Load (Half, rd, rs1, imm_i w)
  | 0x03, 2, _, _, _ -> Load (Word, rd, rs1, imm_i w)
  | 0x03, 3, _, _, _ -> Load (Double, rd, rs1, imm_i w)
  | 0x03, 4, _, _, _ -> Load (Byte_u, rd, rs1, imm_i w)
  | 0x03, 5, _, _, _ -> Load (Half_u, rd, rs1, imm_i w)
  | 0x03, 6, _, _, _ -> Load (Word_u, rd, rs1, imm_i w)
  | 0x23, 0, _, _, _ -> Store (Byte, rs2, rs1, imm_s w)
  | 0x23, 1, _, _, _ -> Store (Half, rs2, rs1, imm_s w)
  | 0x23, 2, _, _, _ -> Store (Word, rs2, rs1, imm_s w)
  | 0x23, 3, _, _, _ -> Store (Double, rs2, rs1, imm_s w)
  | 0x13, 0, _, _, _ -> Op_imm (Add, rd, rs1, imm_i w)
  | 0x13, 2, _, _, _ -> Op_imm (Slt, rd, rs1, imm_i w)
  | 0x13, 3, _, _, _ -> Op_imm (Sltu, rd, rs1, imm_i w)
  | 0x13, 4, _, _, _ -> Op_imm (Xor, rd, rs1, imm_i w)
  | 0x13, 6, _, _, _ -> Op_imm (Or, rd, rs1, imm_i w)
  | 0x13, 7, _, _, _ -> Op_imm (And, rd, rs1, imm_i w)
  | 0x13, 1, 0, (0 | 1), _ -> Op_imm (Sll, rd, rs1, bits w 25 20)
  | 0x13, 5, 0, (0 | 1), _ -> Op_imm (Srl, rd, rs1, bits w 25 20)
  | 0x13, 5, 8, (0 | 1), _ -> Op_imm (Sra, rd, rs1, bits w 25 20)
  | 0x1B, 0, _, _, _ -> Op_imm_word (Add, rd, rs1, imm_i w)
  | 0x1B, 1, 0, 0, _ -> Op_imm_word (Sll, rd, rs1, rs2)
  | 0x1B, 5, 0, 0, _ -> Op_imm_word (Srl, rd, rs1, rs2)
  | 0x1B, 5, 8, 0, _ -> Op_imm_word (Sra, rd, rs1, rs2)
  | 0x33, 0, 0, 0, _ -> Op (Add, rd, rs1, rs2)
  | 0x33, 0, 8, 0, _ -> Op (Sub, rd, rs1, rs2)
  | 0x33, 1, 0, 0, _ -> Op (Sll, rd, rs1, rs2)
  | 0x33, 2, 0, 0, _ -> Op (Slt, rd, rs1, rs2)
  | 0x33, 3, 0, 0, _ -> Op (Sltu, rd, rs1, rs2)
  | 0x33, 4, 0, 0, _ -> Op (Xor, rd, rs1, rs2)
  | 0x33, 5, 0, 0, _ -> Op (Srl, rd, rs1, rs2)
  | 0x33, 5, 8, 0, _ -> Op (Sra, rd, rs1, rs2)
  | 0x33, 6, 0, 0, _ -> Op (Or, rd, rs1, rs2)
  | 0x33, 7, 0, 0, _ -> Op (And, rd, rs1, rs2)
  | 0x3B, 0, 0, 0, _ -> Op_word (Add, rd, rs1, rs2)
  | 0x3B, 0, 8, 0, _ -> Op_word (Sub, rd, rs1, rs2)
  | 0x3B, 1, 0, 0, _ -> Op_word (Sll, rd, rs1, rs2)
  | 0x3B, 5, 0, 0, _ -> Op_word (Srl, rd, rs1, rs2)
  | 0x3B, 5, 8, 0, _ -> Op_word (Sra, rd, rs1, rs2)
  | 0x0F, 0, _, _, _ -> Fence (bits w 27 24, bits w 23 20)
  | 0x0F, 1, _, _, _ -> Fence_i
  | 0x73, 0, 0, 0, 0 when rd = 0 && rs1 = 0 -> Ecall
  | 0x73, 0, 0, 0, 1 when rd = 0 && rs1 = 0 -> Ebreak
  | 0x73, 1, _, _, _ -> Csr (Write, rd, rs1, bits w 31 20)
  | 0x73, 2, _, _, _ -> Csr (Set, rd, rs1, bits w 31 20)
  | 0x73, 3, _, _, _ -> Csr (Clear, rd, rs1, bits w 31 20)
  | 0x73, 5, _, _, _ -> Csr_imm (Write, rd, rs1, bits w 31 20)
  | 0x73, 6, _, _, _ -> Csr_imm (Set, rd, rs1, bits w 31 20)
  | 0x73, 7, _, _, _ -> Csr_imm (Clear, rd, rs1, bits w 31 20)
  | 0x33, 0, 0, 1, _ -> Op (Mul, rd, rs1, rs2)
  | 0x33, 1, 0, 1, _ -> Op (Mulh, rd, rs1, rs2)
  | 0x33, 2, 0, 1, _ -> Op (Mulhsu, rd, rs1, rs2)
  | 0x33, 3, 0, 1, _ -> Op (Mulhu, rd, rs1, rs2)
  | 0x33, 4, 0, 1, _ -> Op (Div, rd, rs1, rs2)
  | 0x33, 5, 0, 1, _ -> Op (Divu, rd, rs1, rs2)
  | 0x33, 6, 0, 1, _ -> Op (Rem, rd, rs1, rs2)
  | 0x33, 7, 0, 1, _ -> Op (Remu, rd, rs1, rs2)
  | 0x3B, 0, 0, 1, _ -> Op_word (Mul, rd, rs1, rs2)
  | 0x3B, 4, 0, 1, _ -> Op_word (Div, rd, rs1, rs2)
  | 0x3B, 5, 0, 1, _ -> Op_word (Divu, rd, rs1, rs2)
  | 0x3B, 6, 0, 1, _ -> Op_word (Rem, rd, rs1, rs2)
  | 0x3B, 7, 0, 1, _ -> Op_word (Remu, rd, rs1, rs2)
  | 0x2F, 2, 2, _, 0 -> Reserve (Word, rd, rs1)
  | 0x2F, 2, 3, _, _ -> Conditional (Word, rd, rs1, rs2)
  | 0x2F, 2, 1, _, _ -> Atomic (Swap, Word, rd, rs1, rs2)
  | 0x2F, 2, 0, _, _ -> Atomic (A_add, Word, rd, rs1, rs2)
  | 0x2F, 2, 4, _, _ -> Atomic (A_xor, Word, rd, rs1, rs2)
  | 0x2F, 2, 12, _, _ -> Atomic (A_and, Word, rd, rs1, rs2)
  | 0x2F, 2, 8, _, _ -> Atomic (A_or, Word, rd, rs1, rs2)
  | 0x2F, 2, 16, _, _ -> Atomic (A_min, Word, rd, rs1, rs2)
  | 0x2F, 2, 20, _, _ -> Atomic (A_max, Word, rd, rs1, rs2)
  | 0x2F, 2, 24, _, _ -> Atomic (A_minu, Word, rd, rs1, rs2)
  | 0x2F, 2, 28, _, _ -> Atomic (A_maxu, Word, rd, rs1, rs2)
  | 0x2F, 3, 2, _, 0 -> Reserve (Double, rd, rs1)
  | 0x2F, 3, 3, _, _ -> Conditional (Double, rd, rs1, rs2)
  | 0x2F, 3, 1, _, _ -> Atomic (Swap, Double, rd, rs1, rs2)
  | 0x2F, 3, 0, _, _ -> Atomic (A_add, Double, rd, rs1, rs2)
  | 0x2F, 3, 4, _, _ -> Atomic (A_xor, Double, rd, rs1, rs2)
  | 0x2F, 3, 12, _, _ -> Atomic (A_and, Double, rd, rs1, rs2)
  | 0x2F, 3, 8, _, _ -> Atomic (A_or, Double, rd, rs1, rs2)
  | 0x2F, 3, 16, _, _ -> Atomic (A_min, Double, rd, rs1, rs2)
  | 0x2F, 3, 20, _, _ -> Atomic (A_max, Double, rd, rs1, rs2)
  | 0x2F, 3, 24, _, _ -> Atomic (A_minu, Double, rd, rs1, rs2)
  | 0x2F, 3, 28, _, _ -> Atomic (A_maxu, Double, rd, rs1, rs2)
  | 0x07, 2, _, _, _ -> Float_load (Single, rd, rs1, imm_i w)
  | 0x27, 2, _, _, _ -> Float_store (Single, rs2, rs1, imm_s w)
  | 0x43, (0 | 1 | 2 | 3 | 4 | 7), rs3, 0, _ -> Fused (Single, false, false, rd, rs1, rs2, rs3)
  | 0x47, (0 | 1 | 2 | 3 | 4 | 7), rs3, 0, _ -> Fused (Single, false, true, rd, rs1, rs2, rs3)
  | 0x4B, (0 | 1 | 2 | 3 | 4 | 7), rs3, 0, _ -> Fused (Single, true, false, rd, rs1, rs2, rs3)
  | 0x4F, (0 | 1 | 2 | 3 | 4 | 7), rs3, 0, _ -> Fused (Single, true, true, rd, rs1, rs2, rs3)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 0, 0, _ -> Float_op (Fadd, Single, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 1, 0, _ -> Float_op (Fsub, Single, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 2, 0, _ -> Float_op (Fmul, Single, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 3, 0, _ -> Float_op (Fdiv, Single, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 11, 0, 0 -> Sqrt (Single, rd, rs1)
  | 0x53, 0, 4, 0, _ -> Float_op (Sgnj, Single, rd, rs1, rs2)
  | 0x53, 1, 4, 0, _ -> Float_op (Sgnjn, Single, rd, rs1, rs2)
  | 0x53, 2, 4, 0, _ -> Float_op (Sgnjx, Single, rd, rs1, rs2)
  | 0x53, 0, 5, 0, _ -> Float_op (Fmin, Single, rd, rs1, rs2)
  | 0x53, 1, 5, 0, _ -> Float_op (Fmax, Single, rd, rs1, rs2)
  | 0x53, 2, 20, 0, _ -> Float_op (Feq, Single, rd, rs1, rs2)
  | 0x53, 1, 20, 0, _ -> Float_op (Flt, Single, rd, rs1, rs2)
  | 0x53, 0, 20, 0, _ -> Float_op (Fle, Single, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 24, 0, 0 -> To_int (W, Single, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 24, 0, 1 -> To_int (Wu, Single, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 24, 0, 2 -> To_int (L, Single, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 24, 0, 3 -> To_int (Lu, Single, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 26, 0, 0 -> Of_int (W, Single, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 26, 0, 1 -> Of_int (Wu, Single, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 26, 0, 2 -> Of_int (L, Single, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 26, 0, 3 -> Of_int (Lu, Single, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 8, 0, 1 -> To_format (Single, rd, rs1)
  | 0x53, 0, 28, 0, 0 -> Move_to_int (Single, rd, rs1)
  | 0x53, 1, 28, 0, 0 -> Classify (Single, rd, rs1)
  | 0x53, 0, 30, 0, 0 -> Move_of_int (Single, rd, rs1)
  | 0x07, 3, _, _, _ -> Float_load (Dual, rd, rs1, imm_i w)
  | 0x27, 3, _, _, _ -> Float_store (Dual, rs2, rs1, imm_s w)
  | 0x43, (0 | 1 | 2 | 3 | 4 | 7), rs3, 1, _ -> Fused (Dual, false, false, rd, rs1, rs2, rs3)
  | 0x47, (0 | 1 | 2 | 3 | 4 | 7), rs3, 1, _ -> Fused (Dual, false, true, rd, rs1, rs2, rs3)
  | 0x4B, (0 | 1 | 2 | 3 | 4 | 7), rs3, 1, _ -> Fused (Dual, true, false, rd, rs1, rs2, rs3)
  | 0x4F, (0 | 1 | 2 | 3 | 4 | 7), rs3, 1, _ -> Fused (Dual, true, true, rd, rs1, rs2, rs3)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 0, 1, _ -> Float_op (Fadd, Dual, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 1, 1, _ -> Float_op (Fsub, Dual, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 2, 1, _ -> Float_op (Fmul, Dual, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 3, 1, _ -> Float_op (Fdiv, Dual, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 11, 1, 0 -> Sqrt (Dual, rd, rs1)
  | 0x53, 0, 4, 1, _ -> Float_op (Sgnj, Dual, rd, rs1, rs2)
  | 0x53, 1, 4, 1, _ -> Float_op (Sgnjn, Dual, rd, rs1, rs2)
  | 0x53, 2, 4, 1, _ -> Float_op (Sgnjx, Dual, rd, rs1, rs2)
  | 0x53, 0, 5, 1, _ -> Float_op (Fmin, Dual, rd, rs1, rs2)
  | 0x53, 1, 5, 1, _ -> Float_op (Fmax, Dual, rd, rs1, rs2)
  | 0x53, 2, 20, 1, _ -> Float_op (Feq, Dual, rd, rs1, rs2)
  | 0x53, 1, 20, 1, _ -> Float_op (Flt, Dual, rd, rs1, rs2)
  | 0x53, 0, 20, 1, _ -> Float_op (Fle, Dual, rd, rs1, rs2)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 24, 1, 0 -> To_int (W, Dual, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 24, 1, 1 -> To_int (Wu, Dual, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 24, 1, 2 -> To_int (L, Dual, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 24, 1, 3 -> To_int (Lu, Dual, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 26, 1, 0 -> Of_int (W, Dual, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 26, 1, 1 -> Of_int (Wu, Dual, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 26, 1, 2 -> Of_int (L, Dual, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 26, 1, 3 -> Of_int (Lu, Dual, rd, rs1)
  | 0x53, (0 | 1 | 2 | 3 | 4 | 7), 8, 1, 0 -> To_format (Dual, rd, rs1)
  | 0x53, 0, 28, 1, 0 -> Move_to_int (Dual, rd, rs1)
  | 0x53, 1, 28, 1, 0 -> Classify (Dual, rd, rs1)
  | 0x53, 0, 30, 1, 0 -> Move_of_int (Dual, rd, rs1)
  | _ -> Illegal

let small w = signed 6 ((bits w 12 12 lsl 5) lor bits w 6 2)
let shift w = (bits w 12 12 lsl 5) lor bits w 6 2
let word_offset w = (bits w 5 5 lsl 6) lor (bits w 12 10 lsl 3) lor (bits w 6 6 lsl 2)
let double_offset w = (bits w 6 5 lsl 6) lor (bits w 12 10 lsl 3)
let double_load_sp w = (bits w 4 2 lsl 6) lor (bits w 12 12 lsl 5) lor (bits w 6 5 lsl 3)
let double_store_sp w = (bits w 9 7 lsl 6) lor (bits w 12 10 lsl 3)

let short_branch w =
  signed 9 ((bits w 12 12 lsl 8) lor (bits w 6 5 lsl 6) lor (bits w 2 2 lsl 5) lor (bits w 11 10 lsl 3) lor (bits w 4 3 lsl 1))

let short_jump w =
  signed 12
    ((bits w 12 12 lsl 11) lor (bits w 8 8 lsl 10) lor (bits w 10 9 lsl 8) lor (bits w 6 6 lsl 7) lor (bits w 7 7 lsl 6)
    lor (bits w 2 2 lsl 5) lor (bits w 11 11 lsl 4) lor (bits w 5 3 lsl 1))

(* The columns are the quadrant, funct3, bit 12 and the two wide register fields. *)
let compressed w =
  let high = 8 + bits w 9 7 and low = 8 + bits w 4 2 in
  match bits w 1 0, bits w 15 13, bits w 12 12, bits w 11 7, bits w 6 2 with
  | 0, 0, _, _, _ when bits w 12 5 <> 0 ->
      Op_imm (Add, low, 2, (bits w 10 7 lsl 6) lor (bits w 12 11 lsl 4) lor (bits w 5 5 lsl 3) lor (bits w 6 6 lsl 2))
  | 0, 1, _, _, _ -> Float_load (Dual, low, high, double_offset w)
  | 0, 2, _, _, _ -> Load (Word, low, high, word_offset w)
  | 0, 3, _, _, _ -> Load (Double, low, high, double_offset w)
  | 0, 5, _, _, _ -> Float_store (Dual, low, high, double_offset w)
  | 0, 6, _, _, _ -> Store (Word, low, high, word_offset w)
  | 0, 7, _, _, _ -> Store (Double, low, high, double_offset w)
  | 1, 0, _, rd, _ -> Op_imm (Add, rd, rd, small w)
  | 1, 1, _, 0, _ -> Illegal
  | 1, 1, _, rd, _ -> Op_imm_word (Add, rd, rd, small w)
  | 1, 2, _, rd, _ -> Op_imm (Add, rd, 0, small w)
  | 1, 3, 0, _, 0 -> Illegal
  | 1, 3, sign, 2, _ ->
      Op_imm (Add, 2, 2, signed 10 ((sign lsl 9) lor (bits w 4 3 lsl 7) lor (bits w 5 5 lsl 6) lor (bits w 2 2 lsl 5) lor (bits w 6 6 lsl 4)))
  | 1, 3, _, rd, _ -> Lui (rd, small w lsl 12)
  | 1, 4, wide, _, _ -> (
      match bits w 11 10, wide, bits w 6 5 with
      | 0, _, _ -> Op_imm (Srl, high, high, shift w)
      | 1, _, _ -> Op_imm (Sra, high, high, shift w)
      | 2, _, _ -> Op_imm (And, high, high, small w)
      | _, 0, 0 -> Op (Sub, high, high, low)
      | _, 0, 1 -> Op (Xor, high, high, low)
      | _, 0, 2 -> Op (Or, high, high, low)
      | _, 0, _ -> Op (And, high, high, low)
      | _, _, 0 -> Op_word (Sub, high, high, low)
      | _, _, 1 -> Op_word (Add, high, high, low)
      | _ -> Illegal)
  | 1, 5, _, _, _ -> Jal (0, short_jump w)
  | 1, 6, _, _, _ -> Branch (Eq, high, 0, short_branch w)
  | 1, 7, _, _, _ -> Branch (Ne, high, 0, short_branch w)
  | 2, 0, _, rd, _ -> Op_imm (Sll, rd, rd, shift w)
  | 2, 1, _, rd, _ -> Float_load (Dual, rd, 2, double_load_sp w)
  | 2, (2 | 3), _, 0, _ | 2, 4, 0, 0, 0 -> Illegal
  | 2, 2, top, rd, _ -> Load (Word, rd, 2, (bits w 3 2 lsl 6) lor (top lsl 5) lor (bits w 6 4 lsl 2))
  | 2, 3, _, rd, _ -> Load (Double, rd, 2, double_load_sp w)
  | 2, 4, 0, rs1, 0 -> Jalr (0, rs1, 0)
  | 2, 4, 0, rd, rs2 -> Op (Add, rd, 0, rs2)
  | 2, 4, 1, 0, 0 -> Ebreak
  | 2, 4, 1, rs1, 0 -> Jalr (1, rs1, 0)
  | 2, 4, 1, rd, rs2 -> Op (Add, rd, rd, rs2)
  | 2, 5, _, _, rs2 -> Float_store (Dual, rs2, 2, double_store_sp w)
  | 2, 6, _, _, rs2 -> Store (Word, rs2, 2, (bits w 8 7 lsl 6) lor (bits w 12 9 lsl 2))
  | 2, 7, _, _, rs2 -> Store (Double, rs2, 2, double_store_sp w)
  | _ -> Illegal

let decode w = if w land 3 = 3 then full w else compressed (w land 0xFFFF)

let seed = ref 29
let rand n = seed := (!seed * 1103515245 + 12345) land 0x3FFFFFFF; (!seed lsr 10) mod n

(* Half are compressed. The others get a likely funct7 and rs2 half of the time, so that rare instructions occur. *)
let rec random_word short =
  let low = rand 0x10000 in
  let funct7 = if rand 2 = 0 then rand 128 else rand 2 in
  let rs2 = if rand 2 = 0 then rand 32 else rand 4 in
  let w = if short then low else (funct7 lsl 25) lor (rs2 lsl 20) lor (rand 16 lsl 16) lor low lor 3 in
  match decode w with Illegal -> random_word short | _ -> w

let () =
  let words = Array.init 32768 (fun _ -> random_word (rand 2 = 0)) in
  let decoded = Array.make 256 Illegal and sum = ref 0 in
  for round = 1 to 2000 do
    Array.iteri (fun i w -> decoded.(i land 255) <- decode w) words;
    sum := (!sum * 31 + Hashtbl.hash decoded.(round land 255)) land 0x3FFFFFFF
  done;
  Printf.printf "checksum %d\n" !sum

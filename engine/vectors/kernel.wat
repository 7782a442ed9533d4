;; Compares one query with many vectors, sixteen bytes at a time.
;;
;; Both functions take addresses. $rows lists $count row numbers (i32), and row N lies at
;; $block + N * $width. Each row's result goes to $out (f64). Rows are not padded, so the last load
;; of a row reaches into the next: $mask is $width bytes of ones and then zeros, which clear that
;; part, and the query is followed by zeros.
(module
  (import "engine" "memory" (memory 1))

  ;; $metric: 0 sums products, 1 squared differences, 2 absolute ones, and 3 takes the greatest of those.
  (func (export "floats")
    (param $metric i32) (param $query i32) (param $mask i32) (param $block i32) (param $width i32)
    (param $rows i32) (param $count i32) (param $out i32)
    (local $row i32) (local $at i32) (local $q v128) (local $v v128)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (loop $eachRow
      (local.set $row
        (i32.add (local.get $block) (i32.mul (i32.load (local.get $rows)) (local.get $width))))
      (local.set $at (i32.const 0))
      (local.set $a (local.tee $b (local.tee $c (local.tee $d (v128.const i64x2 0 0)))))
      (loop $eachStep
        (local.set $q (v128.load (i32.add (local.get $query) (local.get $at))))
        (local.set $v
          (v128.and
            (v128.load (i32.add (local.get $row) (local.get $at)))
            (v128.load (i32.add (local.get $mask) (local.get $at)))))
        (local.set $v
          (if (result v128) (i32.eqz (local.get $metric))
            (then (f32x4.add (local.get $a) (f32x4.mul (local.get $q) (local.get $v))))
            (else
              (local.set $v (f32x4.sub (local.get $q) (local.get $v)))
              (if (result v128) (i32.eq (local.get $metric) (i32.const 1))
                (then (f32x4.add (local.get $a) (f32x4.mul (local.get $v) (local.get $v))))
                (else
                  (if (result v128) (i32.eq (local.get $metric) (i32.const 2))
                    (then (f32x4.add (local.get $a) (f32x4.abs (local.get $v))))
                    (else (f32x4.pmax (local.get $a) (f32x4.abs (local.get $v))))))))))
        ;; Four sums take turns, so that no addition waits for the one before it.
        (local.set $a (local.get $b))
        (local.set $b (local.get $c))
        (local.set $c (local.get $d))
        (local.set $d (local.get $v))
        (br_if $eachStep
          (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $width))))
      (f64.store (local.get $out)
        (f64.promote_f32
          (if (result f32) (i32.eq (local.get $metric) (i32.const 3))
            (then
              (local.set $v
                (f32x4.pmax
                  (f32x4.pmax (local.get $a) (local.get $b))
                  (f32x4.pmax (local.get $c) (local.get $d))))
              (f32.max
                (f32.max (f32x4.extract_lane 0 (local.get $v)) (f32x4.extract_lane 1 (local.get $v)))
                (f32.max (f32x4.extract_lane 2 (local.get $v)) (f32x4.extract_lane 3 (local.get $v)))))
            (else
              (local.set $v
                (f32x4.add
                  (f32x4.add (local.get $a) (local.get $b))
                  (f32x4.add (local.get $c) (local.get $d))))
              (f32.add
                (f32.add (f32x4.extract_lane 0 (local.get $v)) (f32x4.extract_lane 1 (local.get $v)))
                (f32.add (f32x4.extract_lane 2 (local.get $v)) (f32x4.extract_lane 3 (local.get $v))))))))
      (local.set $rows (i32.add (local.get $rows) (i32.const 4)))
      (local.set $out (i32.add (local.get $out) (i32.const 8)))
      (br_if $eachRow (local.tee $count (i32.sub (local.get $count) (i32.const 1))))))

  ;; Signed bytes. $metric: 0 sums products, and 1 counts the bits that differ.
  (func (export "bytes")
    (param $metric i32) (param $query i32) (param $mask i32) (param $block i32) (param $width i32)
    (param $rows i32) (param $count i32) (param $out i32)
    (local $row i32) (local $at i32) (local $q v128) (local $v v128) (local $sum v128)
    (loop $eachRow
      (local.set $row
        (i32.add (local.get $block) (i32.mul (i32.load (local.get $rows)) (local.get $width))))
      (local.set $at (i32.const 0))
      (local.set $sum (v128.const i64x2 0 0))
      (loop $eachStep
        (local.set $q (v128.load (i32.add (local.get $query) (local.get $at))))
        (local.set $v
          (v128.and
            (v128.load (i32.add (local.get $row) (local.get $at)))
            (v128.load (i32.add (local.get $mask) (local.get $at)))))
        (local.set $sum
          (i32x4.add (local.get $sum)
            (if (result v128) (i32.eqz (local.get $metric))
              (then
                (i32x4.add
                  (i32x4.extadd_pairwise_i16x8_s
                    (i16x8.extmul_low_i8x16_s (local.get $q) (local.get $v)))
                  (i32x4.extadd_pairwise_i16x8_s
                    (i16x8.extmul_high_i8x16_s (local.get $q) (local.get $v)))))
              (else
                (i32x4.extadd_pairwise_i16x8_u
                  (i16x8.extadd_pairwise_i8x16_u
                    (i8x16.popcnt (v128.xor (local.get $q) (local.get $v)))))))))
        (br_if $eachStep
          (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $width))))
      (f64.store (local.get $out)
        (f64.convert_i32_s
          (i32.add
            (i32.add (i32x4.extract_lane 0 (local.get $sum)) (i32x4.extract_lane 1 (local.get $sum)))
            (i32.add (i32x4.extract_lane 2 (local.get $sum)) (i32x4.extract_lane 3 (local.get $sum))))))
      (local.set $rows (i32.add (local.get $rows) (i32.const 4)))
      (local.set $out (i32.add (local.get $out) (i32.const 8)))
      (br_if $eachRow (local.tee $count (i32.sub (local.get $count) (i32.const 1)))))))

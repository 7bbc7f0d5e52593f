;;  NAME
;;      fftr2a (AP macro) - a complex FFT of radix 2, in place
;;
;;  SYNOPSIS
;;      fftr2a pf,ic,points0,data0,coef0
;;
;;  MACRO ARGUMENTS
;;      pf      = text that starts every label
;;      ic      = instance number, so that pf\_fftr2a_\ic\_ is unique
;;      points0 = number of points, a power of two
;;      data0   = address of the data, in x and y
;;      coef0   = address of the table, in x and y
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                             Initial value
;;      x:(R_X)+    points   number of points, a power of two    points0
;;      x:(R_X)+    data     address of the data, in x and y     data0
;;      x:(R_X)+    coef     address of the table, in x and y    coef0
;;
;;  DESCRIPTION
;;      Replaces complex data with its discrete Fourier transform. The real
;;      parts are in x, and the imaginary parts at the same addresses in y. The
;;      input is in its natural order; the output is in bit-reversed order,
;;      which vmovebr undoes. With 0 points or 1, nothing is written.
;;
;;      The table has points/2 entries: entry k is -cos(2*pi*k/points) in x and
;;      -sin(2*pi*k/points) in y. Neither the table nor the data needs any
;;      alignment. Off chip, they need a board whose x and y memories are
;;      separate, as the NeXT's are from $a000, in its XY partition.
;;
;;      Nothing is scaled, and each pass rounds its results and limits them to
;;      full scale. No pass overflows if the magnitude of every input is below
;;      1/points.
;;
;;      The point behind the data is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      /* z[n] is x:data[n] + i*y:data[n], and reverse() turns the
;;         log2(points) bits of an index end for end. */
;;      for (k = 0; k < points; k++) {     /* all at once */
;;          sum = 0;
;;          for (n = 0; n < points; n++)
;;              sum += z[n] * exp(-2*pi*i*k*n/points);
;;          z[reverse(k)] = sum;
;;      }
;;
;;  MEMORY USE
;;      44 program words
;;
;;  EXECUTION TIME
;;      (3*points+17)*@cvi(@log(points)/@log(2)+0.5)+14*points-3 instruction cycles
;;
;;      That is with code and data on chip, and at least 2 points.
;;
;;  DSPWRAP ARGUMENT INFO
;;      fftr2a (prefix)pf,(instance)ic,points,(address)data,(address)coef
;;
;;  DSPWRAP EXTENTS
;;      points  may-be-zero power-of-two
;;      data    count=points xy
;;      coef    count=points/2 xy
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPfftr2a(points, data, coef);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;I_NLARGS equ 96
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      beg_lib
;;signal
;;      dupf k,0,63
;;      dc @lng(@frc(0.02*@cos(2*F_PI*4*k/64)),0)
;;      endm
;;table
;;      dupf k,0,31
;;      dc @lng(@frc(-@cos(F_PI*k/32)),@frc(-@sin(F_PI*k/32)))
;;      endm
;;      end_lib
;;      fftr2a ap,1,64,signal,table
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/fftr2a.asm

fftr2a  macro   pf,ic,points0,data0,coef0
        new_xarg pf\_fftr2a_\ic\_,points,points0
        new_xarg pf\_fftr2a_\ic\_,data,data0
        new_xarg pf\_fftr2a_\ic\_,coef,coef0

        if      @exp(points0)
        if      (points0)&((points0)-1)
        fail    'fftr2a: the number of points must be a power of two'
        endif
        endif

        move    x:(R_X)+,a
        move    x:(R_X)+,N_IO                           ; the data
        lsr     a               x:(R_X)+,N_O            ; the table
        jeq     _done

; R_I2 is the index into the table, which the groups of a pass take in bit-reversed order.
        tfr     a,b             #1,N_X
        lsr     b
        move    b,N_I2
        move    #0,M_I2

; A pass has N_X groups, each of two halves whose length is in a. The next has twice as many, half as long.
_pass
        move    N_IO,b
        add     a,b             b,R_I1
        move    b,R_L
        move    b,R_Y
        move    a,N_I1
        move    a,N_L
        move    a,N_Y
        move    #0,R_I2
        move    (R_L)+
        do      N_X,_passed
        fftr2a_group
_passed
        move    N_X,b
        lsl     b               N_I1,a
        lsr     a               b,N_X
        jne     _pass

        move    M_X,M_I2                                ; -1, in one word
_done
        endm

; Each butterfly takes u from the first half and v from the second, and leaves u + w*v and u - w*v; SUBL makes the
; latter as 2*u less the former. R_I1 and R_O read and write u. R_Y writes v, and R_L reads the v of the next
; butterfly, into x1 and y1. The factor w is -x0 + i*y0.
fftr2a_group macro
        move    R_I2,R_O                                ; R_O is free until the first store
        move    (R_I2)+N_I2
        move    (R_O)+N_O
        move    x:(R_I1),a y:(R_O),y0
        move    x:(R_O),x0
        move    x:(R_Y),x1
        move    y:(R_Y),y1
        mac     -x1,x0,a        R_I1,R_O

        do      N_I1,_done
        macr    -y1,y0,a        x:(R_I1),b
        subl    a,b             a,x:(R_O) y:(R_I1)+,a
        mac     -y1,x0,a        b,x:(R_Y) y:(R_L),y1
        macr    x1,y0,a         x:(R_L)+,x1 y:(R_O),b
        subl    a,b             x:(R_I1),a a,y:(R_O)+
        mac     -x1,x0,a        b,y:(R_Y)+
_done
        move    (R_I1)+N_I1
        move    (R_L)+N_L
        move    (R_Y)+N_Y
        endm

;;  NAME
;;      cvmandelbrot (AP macro) - iteration counts for the Mandelbrot set
;;
;;  SYNOPSIS
;;      cvmandelbrot pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0,lim0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_cvmandelbrot_\ic\_ is unique
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      iinp0 = stride of the input
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output
;;      cnt0  = number of elements
;;      lim0  = most iterations for an element
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                           Initial value
;;      x:(R_X)+    ainp    address of the input              ainp0
;;      x:(R_X)+    iinp    stride of the input               iinp0
;;      x:(R_X)+    aout    address of the output             aout0
;;      x:(R_X)+    iout    stride of the output              iout0
;;      x:(R_X)+    cnt     number of elements                cnt0
;;      x:(R_X)+    lim     most iterations for an element    lim0
;;
;;  DESCRIPTION
;;      For each point c of the complex plane, counts the steps of z = z*z + c,
;;      from z = c, that it takes to leave the circle of radius 2. A point that
;;      is still inside after lim steps gives lim, which is at most 65535. The
;;      output is a real vector of integers, and may be the real parts of the
;;      input.
;;
;;      So that the circle fits the range of a word, the input is c/2, and the
;;      macro works on w = z/2. Each step truncates w to 24 bits. After a step,
;;      a w whose magnitude is within a last place of 1 counts as outside,
;;      except for c = -2, which never leaves.
;;
;;      A complex element is a real part with its imaginary part in the next
;;      word. Strides count words, so adjacent complex elements have a stride
;;      of 2. A count of 0 writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++) {
;;          wr = dr = sinp:ainp[n*iinp];
;;          wi = di = sinp:ainp[n*iinp+1];
;;          for (k = 0; k < lim && wr*wr + wi*wi <= 1; k++) {
;;              next = 2*(wr*wr - wi*wi) + dr;
;;              wi = 4*wr*wi + di;
;;              wr = next;
;;          }
;;          sout:aout[n*iout] = k;
;;      }
;;
;;  MEMORY USE
;;      41 program words
;;
;;  EXECUTION TIME
;;      at most cnt*(11*lim+17)+15 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      cvmandelbrot (prefix)pf,(instance)ic,
;;                   (dspace)sinp,(input)ainp,iinp,
;;                   (dspace)sout,(output)aout,iout,cnt,lim
;;
;;  DSPWRAP EXTENTS
;;      ainp  complex
;;      lim   may-be-zero
;;      cnt   may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPcvmandelbrot(ainp, iinp, aout, iout, cnt, lim);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      beg_xeb
;;source
;;      dupf k,0,31
;;      dc (k-24)/32.0,0.125
;;      endm
;;      end_xeb
;;      new_yeb result,32,0
;;      cvmandelbrot ap,1,x,source,2,y,result,1,32,100
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/cvmandelbrot.asm

cvmandelbrot macro pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0,lim0
        part_vinput pf\_cvmandelbrot_\ic\_,,sinp,ainp0,iinp0
        part_voutput pf\_cvmandelbrot_\ic\_,sout,aout0,iout0,cnt0
        new_xarg pf\_cvmandelbrot_\ic\_,lim,lim0

; The square of the largest fraction is just above this, so a limited part cannot pass for one inside the circle.
_bound  equ     1.0-2*F_EPS

        move    x:(R_X),R_I1                            ; real parts
        move    x:(R_X)+,R_I2                           ; imaginary parts
        move    x:(R_X),N_I1
        move    x:(R_X)+,N_I2
        move    x:(R_X)+,R_O
        move    x:(R_X)+,N_O
        move    x:(R_X)+,b
        move    x:(R_X)+,y1
        tst     b               (R_I2)+
        jle     _done

        do      b,_done
        tfr     y1,b            #0,R_L                  ; R_L counts the steps
        tst     b               sinp:(R_I1),a
        jle     _counted

; The first test has the exact bound, and x1 holds minus that of the later ones. A real part of -1 passes the first
; only as c = -2, whose orbit lies on the circle, so it keeps the exact bound.
        move    #$800000,x0
        cmp     x0,a            #-_bound,b
        teq     x0,b
        tfr     x0,b            b,x1
        move    sinp:(R_I2),y0

; At the top of a step, w is in a and y0, and b holds minus the bound.
        do      y1,_counted
        mac     y0,y0,b         a,x0
        mac     x0,x0,b
        jle     _inside
        enddo
        jmp     _counted
_inside
        mpy     x0,y0,b         sinp:(R_I2),a
        asl     b               (R_L)+
        addl    a,b                                     ; 4*wr*wi + di
        mpy     -y0,y0,a        b,y0
        mac     x0,x0,a         sinp:(R_I1),b
        addl    b,a             x1,b                    ; 2*(wr*wr - wi*wi) + dr
_counted
        move    R_L,sout:(R_O)+N_O
        move    (R_I1)+N_I1
        move    (R_I2)+N_I2
_done
        endm

;;  NAME
;;      vssq (AP macro) - the signed squares of a vector
;;
;;  SYNOPSIS
;;      vssq pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vssq_\ic\_ is unique
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      iinp0 = stride of the input, in words
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output, in words
;;      cnt0  = number of elements, from 0 to 65535
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                   Initial value
;;      x:(R_X)+    ainp     address of the input      ainp0
;;      x:(R_X)+    iinp     stride of the input       iinp0
;;      x:(R_X)+    aout     address of the output     aout0
;;      x:(R_X)+    iout     stride of the output      iout0
;;      x:(R_X)+    cnt      number of elements        cnt0
;;
;;  DESCRIPTION
;;      Multiplies each element by its absolute value, and rounds the product.
;;      The absolute value is limited first, so -1 gives the word just above
;;      -1.
;;
;;      A stride may be negative. A count of 0 writes nothing. The output may
;;      be the input, with the same stride. The element behind the input may be
;;      read, and is not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] =
;;              round(sinp:ainp[n*iinp] * limit(abs(sinp:ainp[n*iinp])));
;;
;;  MEMORY USE
;;      14 to 22 program words
;;
;;  EXECUTION TIME
;;      sinp==sout: 3*cnt+13 instruction cycles
;;      sinp!=sout: 2*cnt+18 to 2*cnt+21 instruction cycles
;;
;;  DSPWRAP ARGUMENT INFO
;;      vssq (prefix)pf,(instance)ic,
;;           (dspace)sinp,(input)ainp,iinp,
;;           (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvssq(ainp, iinp, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'tvssq'
;;      new_xeb input,32,0.25
;;      new_yeb result,32,0
;;      vssq ap,1,x,input,1,y,result,1,32
;;      end_ap 'tvssq'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vssq.asm

vssq    macro   pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
        part_vinput pf\_vssq_\ic\_,,sinp,ainp0,iinp0
        part_voutput pf\_vssq_\ic\_,sout,aout0,iout0,cnt0

        part_vpoint 'I1,O'
        move    x:(R_X)+,a
        if      !@scp("sinp","sout")
        vssq_across sinp,sout
        else
        if      @scp("sinp",'x')
        vssq_within x,y0
        else
        vssq_within y,x0
        endif
        endif
        endm

; An element passes through b, which makes its absolute value. That goes to a register of the other space, the only
; kind that a move between registers can reach in parallel with a load.
vssq_within macro space,magnitude
        tst     a               space:(R_I1)+N_I1,b
        jle     _done
        abs     b               b,space\0
        do      a1,_done
        move    b,magnitude     space:(R_I1)+N_I1,b
        mpyr    x0,y0,a         b,space\0
        abs     b               a,space:(R_O)+N_O
_done
        endm

; Across the spaces the store leaves room to load each element again, through R_L, in place of the copy from b. The
; last product is made behind the loop, so that it reads no further than one past the input.
vssq_across macro sinp,sout
        move    R_I1,R_L
        move    N_I1,N_L
        neg     a               sinp:(R_I1)+N_I1,b
        jge     _done
        abs     b               sinp:(R_L)+N_L,sinp\0
        move    b,sout\0        sinp:(R_I1)+N_I1,b
        abs     b
        not     a                               ; the count less one
        jeq     _last
        do      a1,_last
        mpyr    x0,y0,a         b,sout\0 sinp:(R_I1)+N_I1,b
        abs     b               a,sout:(R_O)+N_O sinp:(R_L)+N_L,sinp\0
_last
        mpyr    x0,y0,a
        move    a,sout:(R_O)
_done
        endm

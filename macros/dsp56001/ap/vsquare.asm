;;  NAME
;;      vsquare (AP macro) - the squares of a vector
;;
;;  SYNOPSIS
;;      vsquare pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vsquare_\ic\_ is unique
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
;;      Multiplies each element by itself. The result is rounded once, and
;;      limited to full scale. From one space to the other the loop is a REP,
;;      which holds off interrupts.
;;
;;      A stride may be negative. A count of 0 writes nothing. The output may
;;      be the input, with the same stride. The element behind the input may be
;;      read, and is not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] =
;;              limit(round(sinp:ainp[n*iinp] * sinp:ainp[n*iinp]));
;;
;;  MEMORY USE
;;      12 to 15 program words
;;
;;  EXECUTION TIME
;;      sinp==sout: 2*cnt+12 instruction cycles
;;      sinp!=sout: cnt+14 to cnt+16 instruction cycles
;;
;;  DSPWRAP ARGUMENT INFO
;;      vsquare (prefix)pf,(instance)ic,
;;              (dspace)sinp,(input)ainp,iinp,
;;              (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvsquare(ainp, iinp, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'tvsquare'
;;      new_xeb input,32,0.25
;;      new_yeb result,32,0
;;      vsquare ap,1,x,input,1,y,result,1,32
;;      end_ap 'tvsquare'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vsquare.asm

vsquare macro   pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
        part_vinput pf\_vsquare_\ic\_,,sinp,ainp0,iinp0
        part_voutput pf\_vsquare_\ic\_,sout,aout0,iout0,cnt0

        part_vpoint 'I1,O'
        if      @scp("sinp","sout")
        part_vsingles sinp,sout,"mpyr sinp\0,sinp\0,a",sinp\0,a
        else
        vsquare_across sinp,sout
        endif
        endm

; One instruction loads an element, squares the one before and stores the one before that. The last square is stored
; behind the loop, so that it reads no further than one past the input.
vsquare_across macro sinp,sout
        move    x:(R_X)+,b
        neg     b               sinp:(R_I1)+N_I1,sinp\0
        jge     _done
        mpyr    sinp\0,sinp\0,a sinp:(R_I1)+N_I1,sinp\0
        not     b                               ; the count less one
        jeq     _last
        rep     b1
        mpyr    sinp\0,sinp\0,a a,sout:(R_O)+N_O sinp:(R_I1)+N_I1,sinp\0
_last
        move    a,sout:(R_O)
_done
        endm

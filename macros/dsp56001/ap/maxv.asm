;;  NAME
;;      maxv (AP macro) - the greatest element
;;
;;  SYNOPSIS
;;      maxv pf,ic,sinp,ainp0,iinp0,sout,aout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_maxv_\ic\_ is unique
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      iinp0 = stride of the input
;;      sout  = space of the result, x or y
;;      aout0 = address of the result
;;      cnt0  = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                  Initial value
;;      x:(R_X)+    ainp    address of the input     ainp0
;;      x:(R_X)+    iinp    stride of the input      iinp0
;;      x:(R_X)+    aout    address of the result    aout0
;;      x:(R_X)+    cnt     number of elements       cnt0
;;
;;  DESCRIPTION
;;      Finds the greatest element of a vector.
;;
;;      A count of 0 writes nothing. The element behind the input is read and
;;      not used.
;;
;;  PSEUDO-C NOTATION
;;      best = sinp:ainp[0];
;;      for (n = 1; n < cnt; n++)
;;          best = max(best, sinp:ainp[n*iinp]);
;;      if (cnt > 0)
;;          sout:aout[0] = best;
;;
;;  MEMORY USE
;;      13 program words
;;
;;  EXECUTION TIME
;;      2*cnt+13 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      maxv (prefix)pf,(instance)ic,
;;           (dspace)sinp,(input)ainp,iinp,
;;           (dspace)sout,(output)aout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPmaxv(ainp, iinp, aout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb source,32,0.25
;;      new_yeb result,1,0
;;      maxv ap,1,x,source,1,y,result,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/maxv.asm

maxv    macro   pf,ic,sinp,ainp0,iinp0,sout,aout0,cnt0
        part_vinput pf\_maxv_\ic\_,,sinp,ainp0,iinp0
        part_vspace sout
        new_xarg pf\_maxv_\ic\_,aout,aout0
        new_xarg pf\_maxv_\ic\_,cnt,cnt0

        part_aextreme sinp,sout,cmp,tlt
        endm

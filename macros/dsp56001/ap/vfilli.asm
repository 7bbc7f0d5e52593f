;;  NAME
;;      vfilli (AP macro) - fill a vector with an immediate scalar
;;
;;  SYNOPSIS
;;      vfilli pf,ic,cnst0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vfilli_\ic\_ is unique
;;      cnst0 = the scalar itself
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output, in words
;;      cnt0  = number of elements, from 0 to 65535
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                   Initial value
;;      x:(R_X)+    cnst     the scalar itself         cnst0
;;      x:(R_X)+    aout     address of the output     aout0
;;      x:(R_X)+    iout     stride of the output      iout0
;;      x:(R_X)+    cnt      number of elements        cnt0
;;
;;  DESCRIPTION
;;      Stores a memory argument in each element.
;;
;;      The stride may be negative. A count of 0 writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] = cnst;
;;
;;  MEMORY USE
;;      10 program words
;;
;;  EXECUTION TIME
;;      cnt+11 instruction cycles
;;
;;  DSPWRAP ARGUMENT INFO
;;      vfilli (prefix)pf,(instance)ic,
;;             cnst,
;;             (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvfilli(cnst, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'tvfilli'
;;      new_yeb result,32,0
;;      vfilli ap,1,0.5,y,result,1,32
;;      end_ap 'tvfilli'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vfilli.asm

vfilli  macro   pf,ic,cnst0,sout,aout0,iout0,cnt0
        new_xarg pf\_vfilli_\ic\_,cnst,cnst0
        part_voutput pf\_vfilli_\ic\_,sout,aout0,iout0,cnt0

        move    x:(R_X)+,a
        part_vfill sout,move,''
        endm

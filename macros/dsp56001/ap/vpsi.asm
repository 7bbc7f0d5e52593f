;;  NAME
;;      vpsi (AP macro) - a vector plus an immediate scalar
;;
;;  SYNOPSIS
;;      vpsi pf,ic,sinp,ainp0,iinp0,ains0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vpsi_\ic\_ is unique
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      iinp0 = stride of the input, in words
;;      ains0 = the scalar itself
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output, in words
;;      cnt0  = number of elements, from 0 to 65535
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                   Initial value
;;      x:(R_X)+    ainp     address of the input      ainp0
;;      x:(R_X)+    iinp     stride of the input       iinp0
;;      x:(R_X)+    ains     the scalar itself         ains0
;;      x:(R_X)+    aout     address of the output     aout0
;;      x:(R_X)+    iout     stride of the output      iout0
;;      x:(R_X)+    cnt      number of elements        cnt0
;;
;;  DESCRIPTION
;;      Adds a memory argument to each element. A result beyond full scale is
;;      limited.
;;
;;      A stride may be negative. A count of 0 writes nothing. The output may
;;      be the input, with the same stride. The element behind the input may be
;;      read, and is not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] = limit(sinp:ainp[n*iinp] + ains);
;;
;;  MEMORY USE
;;      13 to 24 program words
;;
;;  EXECUTION TIME
;;      sinp==sout: 2*cnt+13 instruction cycles
;;      sinp!=sout: cnt+21 to cnt+24 instruction cycles
;;
;;  DSPWRAP ARGUMENT INFO
;;      vpsi (prefix)pf,(instance)ic,
;;           (dspace)sinp,(input)ainp,iinp,
;;           ains,
;;           (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvpsi(ainp, iinp, ains, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'tvpsi'
;;      new_xeb input,32,0.25
;;      new_yeb result,32,0
;;      vpsi ap,1,x,input,1,0.5,y,result,1,32
;;      end_ap 'tvpsi'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vpsi.asm

vpsi    macro   pf,ic,sinp,ainp0,iinp0,ains0,sout,aout0,iout0,cnt0
        part_vinput pf\_vpsi_\ic\_,,sinp,ainp0,iinp0
        new_xarg pf\_vpsi_\ic\_,ains,ains0
        part_voutput pf\_vpsi_\ic\_,sout,aout0,iout0,cnt0

        part_vscalar add,sinp,,sout
        endm

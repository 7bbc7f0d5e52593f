;;  NAME
;;      sumvmag (AP macro) - the sum of the magnitudes
;;
;;  SYNOPSIS
;;      sumvmag pf,ic,sinp,ainp0,iinp0,sout,aout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_sumvmag_\ic\_ is unique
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
;;      Adds up the absolute values of the elements. The total is limited to
;;      full scale. The sum has 8 bits of headroom, so it must lie between -256
;;      and 256, as it does for any count below 256.
;;
;;      A count of 0 gives 0. The element behind the input is read and not
;;      used.
;;
;;  PSEUDO-C NOTATION
;;      sum = 0;
;;      for (n = 0; n < cnt; n++)
;;          sum += abs(sinp:ainp[n*iinp]);
;;      sout:aout[0] = limit(sum);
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
;;      sumvmag (prefix)pf,(instance)ic,
;;              (dspace)sinp,(input)ainp,iinp,
;;              (dspace)sout,(output)aout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPsumvmag(ainp, iinp, aout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb source,5,0.125
;;      new_yeb result,1,0
;;      sumvmag ap,1,x,source,1,y,result,5
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/sumvmag.asm

sumvmag macro   pf,ic,sinp,ainp0,iinp0,sout,aout0,cnt0
        part_vinput pf\_sumvmag_\ic\_,,sinp,ainp0,iinp0
        part_vspace sout
        new_xarg pf\_sumvmag_\ic\_,aout,aout0
        new_xarg pf\_sumvmag_\ic\_,cnt,cnt0

        part_areduce
        tst     b               b,x1
        jle     _summed

        move    sinp:(R_I1)+N_I1,b
        do      x1,_summed
        abs     b
        add     b,a             sinp:(R_I1)+N_I1,b
_summed
        move    a,sout:(R_O)
        endm

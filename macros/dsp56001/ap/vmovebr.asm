;;  NAME
;;      vmovebr (AP macro) - a copy in bit-reversed order
;;
;;  SYNOPSIS
;;      vmovebr pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vmovebr_\ic\_ is unique
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      iinp0 = stride of the input
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output
;;      cnt0  = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                  Initial value
;;      x:(R_X)+    ainp    address of the input     ainp0
;;      x:(R_X)+    iinp    stride of the input      iinp0
;;      x:(R_X)+    aout    address of the output    aout0
;;      x:(R_X)+    iout    stride of the output     iout0
;;      x:(R_X)+    cnt     number of elements       cnt0
;;
;;  DESCRIPTION
;;      Copies a vector, and steps through the input with the carry reversed.
;;      With a count that is a power of two and an input stride of half the
;;      count, this puts the output of fftr2a in order. The input must then
;;      start at a multiple of the count, as a block from DSR does.
;;
;;      The output must not overlap the input. A count of 0 writes nothing. One
;;      more element of the input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      /* reverse() turns the 16 bits of an address end for end. */
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] =
;;              sinp:[reverse(reverse(ainp) + n*reverse(iinp))];
;;
;;  MEMORY USE
;;      13 to 14 program words
;;
;;  EXECUTION TIME
;;      sinp==sout: 2*cnt+14 instruction cycles
;;      sinp!=sout: cnt+14 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      vmovebr (prefix)pf,(instance)ic,
;;              (dspace)sinp,(input)ainp,iinp,
;;              (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      ainp  reversed
;;      cnt   may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvmovebr(ainp, iinp, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      beg_xeb
;;source dsr 32
;;      end_xeb
;;      new_yeb result,32,0
;;      vmovebr ap,1,x,source,16,y,result,1,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vmovebr.asm

vmovebr macro   pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
        part_vinput pf\_vmovebr_\ic\_,,sinp,ainp0,iinp0
        part_voutput pf\_vmovebr_\ic\_,sout,aout0,iout0,cnt0

        move    #0,M_I1                                 ; reverse carry
        move    x:(R_X)+,R_I1
        move    x:(R_X)+,N_I1
        move    x:(R_X)+,R_O
        move    x:(R_X)+,N_O
        part_vcopy sinp,sout
        move    M_X,M_I1                                ; -1, in one word
        endm

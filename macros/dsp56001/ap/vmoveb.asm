;;  NAME
;;      vmoveb (AP macro) - a copy that starts at the far end
;;
;;  SYNOPSIS
;;      vmoveb pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vmoveb_\ic\_ is unique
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
;;      Copies a vector, last element first. The order of the elements is kept,
;;      and the addresses are those of the first ones. Use it to move a vector
;;      up into memory that it overlaps, where vmove would overwrite elements
;;      before it had read them. A count of 0 writes nothing.
;;
;;      The element in front of the input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = cnt-1; n >= 0; n--)
;;          sout:aout[n*iout] = sinp:ainp[n*iinp];
;;
;;  MEMORY USE
;;      22 to 23 program words
;;
;;  EXECUTION TIME
;;      sinp==sout: 2*cnt+23 instruction cycles
;;      sinp!=sout: cnt+23 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      vmoveb (prefix)pf,(instance)ic,
;;             (dspace)sinp,(input)ainp,iinp,
;;             (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvmoveb(ainp, iinp, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_yeb result,32,0
;;      new_xeb source,32,0.25
;;      vmoveb ap,1,x,source,1,y,result,1,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vmoveb.asm

vmoveb  macro   pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
        part_vinput pf\_vmoveb_\ic\_,,sinp,ainp0,iinp0
        part_voutput pf\_vmoveb_\ic\_,sout,aout0,iout0,cnt0

; Each vector ends at address + count * stride. MAC doubles a product of integers, so the address is doubled too, and
; the sum is halved.
        move    x:(R_X)+,a0
        asl     a               x:(R_X)+,x0
        move    x:(R_X)+,b0
        asl     b               x:(R_X)+,x1
        move    x:(R_X),y0
        mac     x0,y0,a
        mac     x1,y0,b
        asr     a
        asr     b               a0,R_I1

; Two moves at once can only add their strides, so these are negated. One step then leads to the last elements.
        tfr     x0,a            b0,R_O
        neg     a               x1,b
        neg     b               a,N_I1
        move    b,N_O
        move    (R_I1)+N_I1
        move    (R_O)+N_O
        part_vcopy sinp,sout
        endm

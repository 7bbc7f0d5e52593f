;;  NAME
;;      cvreal (AP macro) - a complex vector from a real one
;;
;;  SYNOPSIS
;;      cvreal pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_cvreal_\ic\_ is unique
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
;;      Makes a complex vector whose real parts are the input and whose
;;      imaginary parts are 0. The input may be the real parts of the output.
;;
;;      A complex element is a real part with its imaginary part in the next
;;      word. Strides count words, so adjacent complex elements have a stride
;;      of 2. A count of 0 writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++) {
;;          sout:aout[n*iout]   = sinp:ainp[n*iinp];
;;          sout:aout[n*iout+1] = 0;
;;      }
;;
;;  MEMORY USE
;;      14 to 15 program words
;;
;;  EXECUTION TIME
;;      sinp==sout: 3*cnt+14 instruction cycles
;;      sinp!=sout: 2*cnt+14 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      cvreal (prefix)pf,(instance)ic,
;;             (dspace)sinp,(input)ainp,iinp,
;;             (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      aout  complex
;;      cnt   may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPcvreal(ainp, iinp, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb source,32,0.25
;;      new_yeb result,64,0
;;      cvreal ap,1,x,source,1,y,result,2,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/cvreal.asm

cvreal  macro   pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
        part_vinput pf\_cvreal_\ic\_,,sinp,ainp0,iinp0
        part_voutput pf\_cvreal_\ic\_,sout,aout0,iout0,cnt0

        clr     a               x:(R_X)+,R_I1
        move    x:(R_X)+,N_I1
        part_aparts
        jle     _done

        do      b,_done
        part_vboth move,sinp,"sinp:(R_I1)+N_I1,b",sout,"a,sout:(R_I2)+N_I2"
        move    b,sout:(R_O)+N_O
_done
        endm

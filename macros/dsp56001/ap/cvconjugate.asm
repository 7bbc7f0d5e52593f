;;  NAME
;;      cvconjugate (AP macro) - the conjugate of a complex vector
;;
;;  SYNOPSIS
;;      cvconjugate pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_cvconjugate_\ic\_ is unique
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
;;      Negates the imaginary part of each element; -1 becomes the largest
;;      fraction. The output may be the input.
;;
;;      A complex element is a real part with its imaginary part in the next
;;      word. Strides count words, so adjacent complex elements have a stride
;;      of 2. A count of 0 writes nothing.
;;
;;      The element behind the input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++) {
;;          sout:aout[n*iout]   = sinp:ainp[n*iinp];
;;          sout:aout[n*iout+1] = limit(-sinp:ainp[n*iinp+1]);
;;      }
;;
;;  MEMORY USE
;;      17 to 18 program words
;;
;;  EXECUTION TIME
;;      sinp==sout: 4*cnt+16 instruction cycles
;;      sinp!=sout: 2*cnt+17 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      cvconjugate (prefix)pf,(instance)ic,
;;                  (dspace)sinp,(input)ainp,iinp,
;;                  (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      ainp  complex
;;      aout  complex
;;      cnt   may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPcvconjugate(ainp, iinp, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb source,64,0.25
;;      new_yeb result,64,0
;;      cvconjugate ap,1,x,source,2,y,result,2,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/cvconjugate.asm

cvconjugate macro pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
        part_vinput pf\_cvconjugate_\ic\_,,sinp,ainp0,iinp0
        part_voutput pf\_cvconjugate_\ic\_,sout,aout0,iout0,cnt0

        part_acmap sinp,sout,move,'neg b'
        endm

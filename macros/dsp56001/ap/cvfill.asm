;;  NAME
;;      cvfill (AP macro) - a complex constant from memory in every element
;;
;;  SYNOPSIS
;;      cvfill pf,ic,scnstr,acnst0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_cvfill_\ic\_ is unique
;;      scnstr = space of the constant, x or y
;;      acnst0 = address of the constant
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      iout0  = stride of the output
;;      cnt0   = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                    Initial value
;;      x:(R_X)+    acnst   address of the constant    acnst0
;;      x:(R_X)+    aout    address of the output      aout0
;;      x:(R_X)+    iout    stride of the output       iout0
;;      x:(R_X)+    cnt     number of elements         cnt0
;;
;;  DESCRIPTION
;;      Fills a complex vector with one complex number, which is read before
;;      anything is written.
;;
;;      A complex element is a real part with its imaginary part in the next
;;      word. Strides count words, so adjacent complex elements have a stride
;;      of 2. A count of 0 writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      real = scnstr:acnst[0];
;;      imaginary = scnstr:acnst[1];
;;      for (n = 0; n < cnt; n++) {
;;          sout:aout[n*iout]   = real;
;;          sout:aout[n*iout+1] = imaginary;
;;      }
;;
;;  MEMORY USE
;;      15 program words
;;
;;  EXECUTION TIME
;;      2*cnt+15 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      cvfill (prefix)pf,(instance)ic,
;;             (dspace)scnstr,(address)acnst,
;;             (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      acnst  complex
;;      aout   complex
;;      cnt    may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPcvfill(acnst, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb value,2,0.25
;;      new_yeb result,64,0
;;      cvfill ap,1,x,value,y,result,2,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/cvfill.asm

cvfill  macro   pf,ic,scnstr,acnst0,sout,aout0,iout0,cnt0
        part_vspace scnstr
        new_xarg pf\_cvfill_\ic\_,acnst,acnst0
        part_voutput pf\_cvfill_\ic\_,sout,aout0,iout0,cnt0

        move    x:(R_X)+,R_I1
        part_aparts
        move    scnstr:(R_I1)+,x0
        move    scnstr:(R_I1),x1
        part_acfill sout
        endm

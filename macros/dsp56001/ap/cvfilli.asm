;;  NAME
;;      cvfilli (AP macro) - a complex constant from the arguments in every element
;;
;;  SYNOPSIS
;;      cvfilli pf,ic,cnstr0,cnsti0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_cvfilli_\ic\_ is unique
;;      cnstr0 = real part of the constant
;;      cnsti0 = imaginary part of the constant
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      iout0  = stride of the output
;;      cnt0   = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                           Initial value
;;      x:(R_X)+    cnstr   real part of the constant         cnstr0
;;      x:(R_X)+    cnsti   imaginary part of the constant    cnsti0
;;      x:(R_X)+    aout    address of the output             aout0
;;      x:(R_X)+    iout    stride of the output              iout0
;;      x:(R_X)+    cnt     number of elements                cnt0
;;
;;  DESCRIPTION
;;      Fills a complex vector with one complex number.
;;
;;      A complex element is a real part with its imaginary part in the next
;;      word. Strides count words, so adjacent complex elements have a stride
;;      of 2. A count of 0 writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++) {
;;          sout:aout[n*iout]   = cnstr;
;;          sout:aout[n*iout+1] = cnsti;
;;      }
;;
;;  MEMORY USE
;;      14 program words
;;
;;  EXECUTION TIME
;;      2*cnt+14 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      cvfilli (prefix)pf,(instance)ic,cnstr,cnsti,
;;              (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      aout  complex
;;      cnt   may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPcvfilli(cnstr, cnsti, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_yeb result,64,0
;;      cvfilli ap,1,0.25,-0.5,y,result,2,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/cvfilli.asm

cvfilli macro   pf,ic,cnstr0,cnsti0,sout,aout0,iout0,cnt0
        new_xarg pf\_cvfilli_\ic\_,cnstr,cnstr0
        new_xarg pf\_cvfilli_\ic\_,cnsti,cnsti0
        part_voutput pf\_cvfilli_\ic\_,sout,aout0,iout0,cnt0

        move    x:(R_X)+,x0
        move    x:(R_X)+,x1
        part_aparts
        part_acfill sout
        endm

;;  NAME
;;      scl1add2 (UG macro) - a scaled signal plus another
;;
;;  SYNOPSIS
;;      scl1add2 pf,ic,sout,aout0,i1spc,i1adr0,i1gin0,i2spc,i2adr0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_scl1add2_\ic\_ is unique
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      i1spc  = space of the first input, x or y
;;      i1adr0 = address of the first input
;;      i1gin0 = gain of the first input, a fraction
;;      i2spc  = space of the second input, x or y
;;      i2adr0 = address of the second input
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name    Meaning                       Initial value
;;      x:(R_X)+   i1adr   address of the first input    i1adr0
;;      x:(R_X)+   i1gin   gain of the first input       i1gin0
;;      y:(R_Y)+   i2adr   address of the second input   i2adr0
;;      y:(R_Y)+   aout    address of the output         aout0
;;
;;  DESCRIPTION
;;      Multiplies the first input by a gain and adds the second, so that a
;;      chain of instances can mix into one patch point. Each sum is rounded, so
;;      it is within half a unit of the last place, and limited to full scale.
;;      The output may be any of the inputs.
;;
;;      The word behind each input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++)
;;          sout:aout[n] = limit(round(i1gin * i1spc:i1adr[n]
;;                                     + i2spc:i2adr[n]));
;;
;;  DSPWRAP ARGUMENT INFO
;;      scl1add2 (prefix)pf,(instance)ic,(dspace)sout,(output)aout,
;;               (dspace)i1spc,(input)i1adr,i1gin,(dspace)i2spc,(input)i2adr
;;
;;  MAXIMUM EXECUTION TIME
;;      114 clock cycles a tick, with code and data on chip, if all three
;;      signals are in one space.
;;
;;  MINIMUM EXECUTION TIME
;;      80 clock cycles a tick.
;;
;;  MEMORY USE
;;      9 to 11 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_xib drone,I_NTICK,0
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          oscw orch,1,x,drone,@cos(0.0157),@sin(0.0157),0.1,0
;;          scl1add2 orch,1,y,signal,y,signal,0.5,x,drone
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/scl1add2.asm
;;
;;  ALU REGISTER USE
;;      a, b     = the second input, and the sum
;;      x0 or y0 = the first input
;;      x1       = its gain

scl1add2 macro pf,ic,sout,aout0,i1spc,i1adr0,i1gin0,i2spc,i2adr0
        new_xarg pf\_scl1add2_\ic\_,i1adr,i1adr0
        new_xarg pf\_scl1add2_\ic\_,i1gin,i1gin0
        new_yarg pf\_scl1add2_\ic\_,i2adr,i2adr0
        new_yarg pf\_scl1add2_\ic\_,aout,aout0

; R_I1 can move in parallel with R_O, so it takes an input that is not in the output's space, if there is one.
        if      @scp("i1spc","sout")
        move    x:(R_X)+,R_I2
        move    y:(R_Y)+,R_I1
        move    y:(R_Y)+,R_O
        move    x:(R_X)+,x1
        part_two_moves move,"i1spc:(R_I2)+,i1spc\0","i2spc:(R_I1)+,a"

        do      #I_NTICK,_done
        macr    x1,i1spc\0,a    i1spc:(R_I2)+,i1spc\0
        part_two_moves move,"a,sout:(R_O)+","i2spc:(R_I1)+,a"
_done
        else
        move    x:(R_X)+,R_I1
        move    y:(R_Y)+,R_I2
        move    y:(R_Y)+,R_O
        part_two_moves move,"x:(R_X)+,x1","i2spc:(R_I2)+,a"
        move    i1spc:(R_I1)+,i1spc\0

        do      #I_NTICK,_done
        macr    x1,i1spc\0,a    i2spc:(R_I2)+,b
        tfr     b,a     a,sout:(R_O)+   i1spc:(R_I1)+,i1spc\0
_done
        endif
        endm

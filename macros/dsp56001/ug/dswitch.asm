;;  NAME
;;      dswitch (UG macro) - one signal, and after some samples another
;;
;;  SYNOPSIS
;;      dswitch pf,ic,sout,aout0,sinp,i1adr0,scale10,i2adr0,switchdelay0
;;
;;  MACRO ARGUMENTS
;;      pf           = text that starts every label
;;      ic           = instance number, so that pf\_dswitch_\ic\_ is unique
;;      sout         = space of the output, x or y
;;      aout0        = address of the output
;;      sinp         = space of both inputs, x or y
;;      i1adr0       = address of the first input
;;      scale10      = gain of the first input, a fraction
;;      i2adr0       = address of the second input
;;      switchdelay0 = samples left before the switch, an integer
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name          Meaning                          Initial value
;;      x:(R_X)+   i1adr         address of the first input       i1adr0
;;      x:(R_X)+   scale1        gain of the first input          scale10
;;      y:(R_Y)+   i2adr         address of the second input      i2adr0
;;      y:(R_Y)+   aout          address of the output            aout0
;;      y:(R_Y)+   switchdelay   samples left before the switch   switchdelay0
;;
;;  DESCRIPTION
;;      Passes the first input, scaled, for a count of samples, and from then on
;;      the second input as it is. The count goes down to 0 and stays there; a
;;      negative one acts as 0. The two inputs may be one patch point, whose
;;      gain then changes. Each product is rounded, so it is within half a unit
;;      of the last place, and limited to full scale. The output may be any of
;;      the inputs.
;;
;;      The word behind each input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          if (switchdelay > 0)
;;              sout:aout[n] = limit(round(scale1 * sinp:i1adr[n]));
;;          else
;;              sout:aout[n] = sinp:i2adr[n];
;;          switchdelay = max(switchdelay - 1, 0);
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      dswitch (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)sinp,
;;              (input)i1adr,scale1,(input)i2adr,switchdelay
;;
;;  MAXIMUM EXECUTION TIME
;;      156 clock cycles a tick, with code and data on chip, if the inputs and
;;      the output are in one space.
;;
;;  MINIMUM EXECUTION TIME
;;      124 clock cycles a tick.
;;
;;  MEMORY USE
;;      16 to 17 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          oscw orch,1,y,signal,@cos(0.0627),@sin(0.0627),0.9,0
;;          dswitch orch,1,y,signal,y,signal,0.25,signal,30000
;;          out2sum orch,1,y,signal,0.5,0.5
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/dswitch.asm
;;
;;  ALU REGISTER USE
;;      a      = the output sample
;;      b      = the count
;;      x0, y0 = the inputs
;;      x1     = the gain
;;      y1     = 1

dswitch macro   pf,ic,sout,aout0,sinp,i1adr0,scale10,i2adr0,switchdelay0
        new_xarg pf\_dswitch_\ic\_,i1adr,i1adr0
        new_xarg pf\_dswitch_\ic\_,scale1,scale10
        new_yarg pf\_dswitch_\ic\_,i2adr,i2adr0
        new_yarg pf\_dswitch_\ic\_,aout,aout0
        new_yarg pf\_dswitch_\ic\_,switchdelay,switchdelay0

; The second input moves in parallel with the output, so it needs the register of its own space.
        if      @scp("sinp",'x')
        dswitch_tick sout,sinp,y0
        else
        dswitch_tick sout,sinp,x0
        endif
        endm

dswitch_tick macro sout,sinp,first
        move    x:(R_X)+,R_I2
        move    y:(R_Y)+,R_I1
        move    y:(R_Y)+,R_O
        move    x:(R_X)+,x1     y:(R_Y),b
        move    #>1,y1
        move    sinp:(R_I2)+,first
        mpyr    x1,first,a      sinp:(R_I1)+,sinp\0

        do      #I_NTICK,_done
        sub     y1,b    sinp:(R_I2)+,first
        tlt     sinp\0,a
        part_two_moves "mpyr x1,first,a","a,sout:(R_O)+","sinp:(R_I1)+,sinp\0"
_done
        tst     b       #0,x0
        tlt     x0,b                    ; the count stops at 0
        move    b,y:(R_Y)+
        endm

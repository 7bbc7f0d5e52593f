;;  NAME
;;      out2sum (UG macro) - mix a signal into both channels of the sound output
;;
;;  SYNOPSIS
;;      out2sum pf,ic,ispc,iadr0,sclA0,sclB0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_out2sum_\ic\_ is unique
;;      ispc  = space of the input, x or y
;;      iadr0 = address of the input
;;      sclA0 = gain into the left channel, a fraction
;;      sclB0 = gain into the right channel, a fraction
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                 Initial value
;;      x:(R_X)+    sclA    left gain               sclA0
;;      y:(R_Y)+    sclB    right gain              sclB0
;;      y:(R_Y)+    iadr    address of the input    iadr0
;;
;;  DESCRIPTION
;;      Adds a patch point to this tick's stereo frames, with a gain for each
;;      channel, so that the two gains place the sound. The monitor clears the
;;      frames before each tick, and any number of instances may add to them.
;;      Each sum is rounded, and limited to full scale.
;;
;;      The words behind the input and behind the frames are read and not used.
;;
;;  PSEUDO-C NOTATION
;;      out = x:X_DMA_WFP;
;;      for (n = 0; n < I_NTICK; n++) {
;;          y:out[2*n]   = limit(round(y:out[2*n]   + sclA * ispc:iadr[n]));
;;          y:out[2*n+1] = limit(round(y:out[2*n+1] + sclB * ispc:iadr[n]));
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      out2sum (prefix)pf,(instance)ic,(dspace)ispc,(input)iadr,sclA,sclB
;;
;;  MAXIMUM EXECUTION TIME
;;      178 clock cycles a tick, with the code and the input on chip, if the
;;      input is in y. It is 146 if the input is in x.
;;
;;  MINIMUM EXECUTION TIME
;;      146 clock cycles a tick.
;;
;;  MEMORY USE
;;      12 program words if the input is in x
;;      13 program words if the input is in y
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'left'
;;      new_xib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,x,signal,F_ONE
;;          out2sum orch,1,x,signal,0.7,0.2
;;      end_orcl
;;      end_orch 'left'
;;
;;  SOURCE
;;      macros/dsp56001/ug/out2sum.asm
;;
;;  ALU REGISTER USE
;;      a, b   = the left and the right sum
;;      x0     = the input sample
;;      x1, y1 = the left and the right gain

out2sum macro   pf,ic,ispc,iadr0,sclA0,sclB0
        new_xarg pf\_out2sum_\ic\_,sclA,sclA0
        new_yarg pf\_out2sum_\ic\_,sclB,sclB0
        new_yarg pf\_out2sum_\ic\_,iadr,iadr0

        part_mix_stereo ispc
        endm

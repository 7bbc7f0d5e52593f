;;  NAME
;;      out2sumbug56 (UG macro) - out2sum under another name
;;
;;  SYNOPSIS
;;      out2sumbug56 pf,ic,ispc,iadr0,sclA0,sclB0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_out2sumbug56_\ic\_ is unique
;;      ispc  = space of the input, x or y
;;      iadr0 = address of the input
;;      sclA0 = gain into the left channel, a fraction
;;      sclB0 = gain into the right channel, a fraction
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                       Initial value
;;      x:(R_X)+   sclA   gain into the left channel    sclA0
;;      y:(R_Y)+   sclB   gain into the right channel   sclB0
;;      y:(R_Y)+   iadr   address of the input          iadr0
;;
;;  DESCRIPTION
;;      Does just what out2sum does. The Music Kit has it for programs that run
;;      with no host, which its own out2sum needs; this library's does not. Each
;;      sum is rounded, so it is within half a unit of the last place, and
;;      limited to full scale.
;;
;;  PSEUDO-C NOTATION
;;      out = x:X_DMA_WFP;
;;      for (n = 0; n < I_NTICK; n++) {
;;          y:out[2*n]   = limit(round(y:out[2*n]   + sclA * ispc:iadr[n]));
;;          y:out[2*n+1] = limit(round(y:out[2*n+1] + sclB * ispc:iadr[n]));
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      out2sumbug56 (prefix)pf,(instance)ic,(dspace)ispc,(input)iadr,sclA,sclB
;;
;;  MAXIMUM EXECUTION TIME
;;      178 clock cycles a tick, with the code and the patch point on chip, if
;;      the input is in y.
;;
;;  MINIMUM EXECUTION TIME
;;      146 clock cycles a tick.
;;
;;  MEMORY USE
;;      12 to 13 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          out2sumbug56 orch,1,y,signal,0.7,0.2
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/out2sumbug56.asm
;;
;;  ALU REGISTER USE
;;      a, b   = the left and the right sum
;;      x0     = the input sample
;;      x1, y1 = the left and the right gain

out2sumbug56 macro pf,ic,ispc,iadr0,sclA0,sclB0
        new_xarg pf\_out2sumbug56_\ic\_,sclA,sclA0
        new_yarg pf\_out2sumbug56_\ic\_,sclB,sclB0
        new_yarg pf\_out2sumbug56_\ic\_,iadr,iadr0

        part_mix_stereo ispc
        endm

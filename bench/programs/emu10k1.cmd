/* The patch cords of the rack in emu10k1.txt. The first dither, to three bits, adds loud noise to the input. So every
 * effect has a signal to work on, even with no input. A second fx_shelf is fx_shelf2, and so on. */

fx_dither.in[0] = in0;
fx_dither.in[1] = in1;
fx_dither.bits  = 3;

fx_compressor.in = fx_dither.out[0];
fx_autowah.in    = fx_compressor.out;
fx_distortion.in = fx_autowah.out;
fx_parametric.in = fx_distortion.out;
fx_shelf.in      = fx_parametric.out;
fx_pitch.in      = fx_shelf.out;

fx_parametric.gain = -3dB;
fx_shelf.low       = 3dB;
fx_pitch.shift     = 7;

/* ---- The sends and their returns */

fx_flanger.in = fx_pitch.out;
fx_chorus.in  = fx_pitch.out;
fx_echo.in    = fx_pitch.out;
fx_reverb.in  = fx_pitch.out;

fx_autowah2.in    = fx_flanger.out;
fx_smooth.in      = fx_dither.out[1];
fx_parametric2.in = fx_echo.out;
fx_shelf2.in      = fx_reverb.left;
fx_shelf3.in      = fx_reverb.right;
fx_compressor2.in = fx_chorus.left;

/* ---- The mix. Gains 0 to 5 are the left side's, and 6 to 11 the right's. */

fx_mixer.in[0] = fx_autowah2.out;
fx_mixer.in[1] = fx_parametric2.out;
fx_mixer.in[2] = fx_compressor2.out;
fx_mixer.in[3] = fx_smooth.out;
fx_mixer.in[4] = fx_shelf2.out;
fx_mixer.in[5] = fx_shelf3.out;

fx_mixer.gain[0]  = -12dB;
fx_mixer.gain[7]  = -12dB;
fx_mixer.gain[2]  = -12dB;
fx_mixer.gain[9]  = -12dB;
fx_mixer.gain[4]  = -12dB;
fx_mixer.gain[11] = -12dB;

fx_dither2.in[0] = fx_mixer.out[0];
fx_dither2.in[1] = fx_mixer.out[1];
out0 = fx_dither2.out[0];
out1 = fx_dither2.out[1];
